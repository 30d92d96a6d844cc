package hep.binfit.formats.internal.uhi;

import hep.binfit.formats.internal.Categories;
import hep.binfit.formats.internal.Document;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.internal.text.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An axis of a UHI histogram, and which outflows its arrays have. */
final class UhiAxis {
  private final Axis axis;
  private final boolean underflow;
  private final boolean overflow;
  private final String title;
  private @Nullable Categories categories;

  private UhiAxis(Axis axis, boolean underflow, boolean overflow, Document source) {
    this.axis = axis;
    this.underflow = underflow;
    this.overflow = overflow;
    String label = source.get("metadata").get("label").textOrEmpty();
    title = label.isEmpty() ? source.get("metadata").get("name").textOrEmpty() : label;
  }

  /** Reads an axis. */
  static UhiAxis of(Document source, List<Warning> warnings) {
    switch (UhiReader.type(source)) {
      case "regular":
        int bins = Limits.BINS.check(Math.max(0, source.get("bins").integer()));
        return continuous(
            Axis.uniform(bins, source.get("lower").number(), source.get("upper").number()), source);
      case "variable":
        return continuous(Axis.of(UhiReader.inline(source.get("edges")).numbers()), source);
      case "category_str":
      case "category_int":
        List<String> labels =
            source.get("categories").items().stream()
                .map(Document::text)
                .collect(Collectors.toList());
        return discrete(new Categories(labels, warnings), source.get("flow").isTrue(), source);
      case "boolean":
        return discrete(new Categories(Arrays.asList("false", "true"), warnings), false, source);
      default:
        throw source
            .get("type")
            .refusal("regular, variable, category_str, category_int or boolean");
    }
  }

  Axis axis() {
    return axis;
  }

  String title() {
    return title;
  }

  /** Returns the length of the arrays along this axis. */
  int extent() {
    return (categories == null ? axis.bins() : categories.size())
        + (underflow ? 1 : 0)
        + (overflow ? 1 : 0);
  }

  /** Returns the bin at a position in the arrays: -1 for underflow. */
  int index(int position) {
    return categories != null ? categories.bin(position) : underflow ? position - 1 : position;
  }

  boolean isGap(int bin) {
    return categories != null && categories.isGap(bin);
  }

  private static UhiAxis continuous(Axis axis, Document source) {
    return new UhiAxis(
        axis, source.get("underflow").isTrue(), source.get("overflow").isTrue(), source);
  }

  private static UhiAxis discrete(Categories categories, boolean flow, Document source) {
    UhiAxis axis = new UhiAxis(categories.axis(), false, flow, source);
    axis.categories = categories;
    return axis;
  }
}
