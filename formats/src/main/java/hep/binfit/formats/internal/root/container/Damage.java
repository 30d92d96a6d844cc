package hep.binfit.formats.internal.root.container;

import hep.binfit.stats.BadInputException;

/** The refusal of bytes that contradict themselves. */
public final class Damage extends BadInputException {
  private static final long serialVersionUID = 1L;
  private static final String MEND = "; the file is damaged, so copy or write it again";

  /** Refuses with what was found to be wrong. */
  public Damage(String finding) {
    super(finding + MEND);
  }

  /** Refuses with what was found to be wrong, keeping the failure that revealed it. */
  public Damage(String finding, Throwable cause) {
    super(finding + MEND, cause);
  }
}
