package hep.binfit.formats.internal;

import java.util.regex.Pattern;

/** The named errors of one value, as HEPData and YODA list them, added in quadrature. */
public final class ErrorSources {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)tot(al)?\\.?([ _-]?(err(or)?|unc(ertainty)?\\.?))?");

  private double downward;
  private double upward;
  private boolean hasTotal;

  /** Adds the two signed shifts of a source. One that is labelled as the total replaces all. */
  public void add(String label, double first, double second) {
    if (hasTotal) {
      return;
    }
    hasTotal = TOTAL.matcher(label.trim()).matches();
    double down = Math.min(0, Math.min(first, second));
    double up = Math.max(0, Math.max(first, second));
    downward = (hasTotal ? 0 : downward) + down * down;
    upward = (hasTotal ? 0 : upward) + up * up;
  }

  /** Returns the error below the value. */
  public double below() {
    return Math.sqrt(downward);
  }

  /** Returns the error above the value. */
  public double above() {
    return Math.sqrt(upward);
  }
}
