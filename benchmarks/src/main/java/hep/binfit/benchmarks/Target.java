package hep.binfit.benchmarks;

/** What a row's ratio should be. */
record Target(boolean faster, double bound) {
  /** For a row that only informs. */
  static final Target NONE = new Target(true, Double.NaN);

  /** The rival's figure over binfit's should be at least this. */
  static Target atLeast(double times) {
    return new Target(true, times);
  }

  /** binfit's figure over the rival's should be at most this. */
  static Target atMost(double times) {
    return new Target(false, times);
  }

  double ratio(Figure subject, Figure rival) {
    return faster ? rival.value() / subject.value() : subject.value() / rival.value();
  }

  String verdict(double ratio) {
    if (Double.isNaN(bound)) {
      return "";
    }
    boolean met = faster ? ratio >= bound : ratio <= bound;
    return (faster ? "at least " : "at most ")
        + Figure.text(bound).replaceFirst("\\.0$", "")
        + (met ? "" : ": missed");
  }
}
