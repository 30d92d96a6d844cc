package hep.binfit.plugin.internal;

/** What a dialog's button brings back. */
public final class Finding {
  public final Report report;
  public final Drawing drawing;

  Finding(Report report, Drawing drawing) {
    this.report = report;
    this.drawing = drawing;
  }
}
