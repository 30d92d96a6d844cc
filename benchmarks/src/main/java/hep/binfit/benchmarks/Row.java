package hep.binfit.benchmarks;

import java.util.Optional;

/**
 * One comparison.
 *
 * @param name what selects the row on the command line
 * @param check throws unless both sides get the same answer
 */
record Row(
    String name, String work, Contender subject, Contender rival, Target target, Check check) {
  static final String HEADER =
      "| Row | Work | First | Second | Ratio | Target |\n|---|---|--:|--:|--:|---|";

  /** A check that both sides agree. */
  interface Check {
    void run() throws Exception;
  }

  Row(String name, String work, Contender subject, Contender rival, Target target) {
    this(name, work, subject, rival, target, () -> {});
  }

  Row checking(Check check) {
    return new Row(name, work, subject, rival, target, check);
  }

  /** Measures both sides, one right after the other, and returns a line of a Markdown table. */
  String run() throws Exception {
    Optional<String> lack = subject.lack().or(rival::lack);
    if (lack.isPresent()) {
      return line("", "", "", "not run: needs " + lack.get());
    }
    check.run();
    Figure first = subject.measure();
    Figure second = rival.measure();
    double ratio = target.ratio(first, second);
    return line(first.toString(), second.toString(), Figure.text(ratio), target.verdict(ratio));
  }

  private String line(String... results) {
    return "| `" + name + "` | " + work + " | " + String.join(" | ", results) + " |";
  }
}
