package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.limit.Counting;
import hep.binfit.stats.limit.LimitMethod;
import hep.binfit.stats.limit.LimitResult;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of a counting experiment, which take the place of DATA and a model. */
public final class CountingOptions {
  private static final List<String> TAKEN =
      Arrays.asList(
          "--observed",
          "--background",
          "--method",
          "--level",
          "--at",
          "--plot",
          "--force",
          "--json",
          "--debug");

  @Option(
      names = "--observed",
      paramLabel = "N",
      order = 30,
      description = "In place of DATA, the events of a counting experiment.")
  @Nullable String observed;

  @Option(
      names = "--background",
      paramLabel = "B[:ERROR]",
      order = 31,
      description = "Its expected background, and the error of that.")
  @Nullable String background;

  public boolean isGiven() {
    return observed != null || background != null;
  }

  /** Refuses data, and the options of a model. */
  public void check(JointOptions joint, ParseResult parsed) {
    if (observed == null
        || background == null
        || !joint.first.input.location.isEmpty()
        || !joint.further.isEmpty()) {
      throw new UsageException(
          "a counting experiment takes both --observed N and --background B, and no DATA; the background of DATA is part of its --model");
    }
    for (OptionSpec option : parsed.matchedOptions()) {
      if (!TAKEN.contains(option.longestName())
          && !PlotOptions.LOOKS.contains(option.longestName())) {
        throw new UsageException(
            option.longestName()
                + " is not for a counting experiment, which is computed exactly and has no model; leave it out");
      }
    }
  }

  /** Returns the limit, or the CLs of one value. Call {@link #check} first. */
  public LimitResult limit(@Nullable String method, double confidence, Optional<Double> at) {
    OptionValue expected =
        OptionValue.of("--background", "B, or B:ERROR", Objects.requireNonNull(background));
    List<OptionValue> parts = expected.split(':');
    if (parts.size() > 2) {
      throw expected.malformed("'" + background + "' is more than a value and its error");
    }
    Counting counting =
        Counting.of(
                OptionValue.of("--observed", "N", Objects.requireNonNull(observed)).count(),
                parts.get(0).number())
            .withBackgroundError(parts.size() == 2 ? parts.get(1).number() : 0)
            .withLevel(confidence);
    if (method == null
        || Spelling.choice(
                "method of a counting experiment", method, Choices.LimitMethods.ofCounting())
            == LimitMethod.CLS) {
      return at.map(counting::at).orElseGet(counting::cls);
    } else if (at.isPresent()) {
      throw new UsageException(
          "--at gives a CLs, which feldmancousins does not have; give one of them");
    }
    return counting.feldmanCousins();
  }
}
