package hep.binfit.cli.internal.option;

import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that selects bins or events. */
public final class RangeOption {
  @Option(
      names = "--range",
      paramLabel = "LO:HI",
      order = 100,
      description =
          "Use only the bins whose centres lie here. Repeat it to join intervals. "
              + "For further axes: LO:HI,LO:HI or y=LO:HI.")
  List<String> ranges = new ArrayList<>();

  /** Returns the range for data with so many axes. */
  public Range range(int dimension) {
    return parse("--range", ranges, dimension);
  }

  /** Returns the union of what each use of an option with this syntax gave. */
  static Range parse(String flag, List<String> texts, int dimension) {
    Range range = Range.ALL;
    for (String text : texts) {
      List<OptionValue> items = OptionValue.of(flag, "LO:HI", text).split(',');
      items.forEach(item -> item.value().interval());
      for (int position = 0; position < items.size(); position++) {
        OptionValue item = items.get(position);
        range = range.with(axis(flag, item, position, dimension), item.value().interval());
      }
    }
    return range;
  }

  private static int axis(String flag, OptionValue item, int position, int dimension) {
    if (item.hasName() && !item.name().matches("[xyz]")) {
      throw item.malformed("the axes are called x, y and z");
    }
    int axis = item.hasName() ? "xyz".indexOf(item.name()) : position;
    if (axis >= dimension) {
      throw item.refusal(
          "the data have only "
              + Numbers.counted(dimension, "coordinate")
              + "; to join intervals on one axis, repeat "
              + flag);
    }
    return axis;
  }
}
