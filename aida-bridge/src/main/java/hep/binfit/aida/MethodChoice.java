package hep.binfit.aida;

import hep.binfit.aida.internal.Hook;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fit method as a script names it: one of binfit's, or one for the host. */
final class MethodChoice {
  private static final List<String> STOCK =
      Arrays.asList("chi2", "cleverchi2", "leastsquares", "bml", "uml");

  /** The caller's spelling; null or empty for the host's default. */
  final @Nullable String name;

  /** Null if the name is not binfit's. */
  final @Nullable FitMethod method;

  private final boolean byDefault;

  private MethodChoice(@Nullable String name, boolean byDefault) {
    this.name = name;
    this.method = name == null ? null : FitMethod.find(name).orElse(null);
    this.byDefault = byDefault;
  }

  static MethodChoice of(@Nullable String name) {
    String preset =
        name == null || name.isEmpty() ? System.getProperty(Hook.DEFAULT_PROPERTY, "").trim() : "";
    return preset.isEmpty() ? new MethodChoice(name, false) : new MethodChoice(preset, true);
  }

  /** Returns the host's refusal, with the nearest name added if it did not know this one. */
  IllegalArgumentException explained(IllegalArgumentException refusal) {
    String message = String.valueOf(refusal.getMessage());
    if (name == null || !message.startsWith("Unknown IFitMethod")) {
      return refusal;
    }
    List<String> known = new ArrayList<>(STOCK);
    known.addAll(FitMethod.names());
    return new BadInputException(
        message
            + (byDefault ? " (from the system property " + Hook.DEFAULT_PROPERTY + ")" : "")
            + Spelling.nearest(name, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(".")
            + " Known: "
            + String.join(", ", known),
        refusal);
  }
}
