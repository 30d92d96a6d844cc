package hep.binfit.formats.internal.uhi;

import hep.binfit.formats.internal.Document;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.internal.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** An axis of a UHI histogram, and which outflows its arrays have. */
final class UhiAxis {
  private final Axis axis;
  private final boolean underflow;
  private final boolean overflow;
  private final String title;

  private UhiAxis(Axis axis, boolean underflow, boolean overflow, Document source) {
    this.axis = axis;
    this.underflow = underflow;
    this.overflow = overflow;
    String label = source.get("metadata").get("label").textOrEmpty();
    title = label.isEmpty() ? source.get("metadata").get("name").textOrEmpty() : label;
  }

  /** Reads an axis. Categories become labelled bins from 0 to their number. */
  static UhiAxis of(Document source) {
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
        return new UhiAxis(labelled(labels), false, source.get("flow").isTrue(), source);
      case "boolean":
        return new UhiAxis(labelled(Arrays.asList("false", "true")), false, false, source);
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
    return axis.bins() + (underflow ? 1 : 0) + (overflow ? 1 : 0);
  }

  /** Returns the bin at a position in the arrays: -1 for underflow. */
  int index(int position) {
    return underflow ? position - 1 : position;
  }

  private static UhiAxis continuous(Axis axis, Document source) {
    return new UhiAxis(
        axis, source.get("underflow").isTrue(), source.get("overflow").isTrue(), source);
  }

  private static Axis labelled(List<String> labels) {
    return Axis.uniform(labels.size(), 0, labels.size()).withLabels(labels);
  }
}
