package hep.binfit.benchmarks;

import java.util.Optional;
import java.util.function.Function;

/**
 * One comparison. Its ratio is the second figure over the first.
 *
 * @param name what selects the row on the command line
 * @param check throws unless both sides get the same answer
 */
record Row(String name, String work, Contender first, Contender second, Check check) {
  static final String HEADER =
      "| Row | First; second | First | Second | Ratio |\n|---|---|--:|--:|--:|";

  /** A check that both sides agree. */
  interface Check {
    void run() throws Exception;
  }

  Row(String name, String work, Contender first, Contender second) {
    this(name, work, first, second, () -> {});
  }

  Row checking(Check check) {
    return new Row(name, work, first, second, check);
  }

  /** Returns what is missing on this machine to run it, if anything. */
  Optional<String> lack() {
    return first.lack().or(second::lack);
  }

  /** Returns a line of a Markdown table, given the contenders' figures. */
  String line(Function<Contender, Figure> figures) {
    if (lack().isPresent()) {
      return line("", "", "needs " + lack().get());
    }
    Figure ours = figures.apply(first);
    Figure other = figures.apply(second);
    return line(ours.toString(), other.toString(), Figure.text(other.value() / ours.value()));
  }

  private String line(String... results) {
    return "| `" + name + "` | " + work + " | " + String.join(" | ", results) + " |";
  }
}
