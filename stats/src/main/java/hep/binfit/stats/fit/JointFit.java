package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Overlap;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Fits several data sets with one likelihood. */
final class JointFit {
  private static final double SAME_WIDTH = 1e-6;

  private JointFit() {}

  static JointResult of(Fitter asked, DataSets sets) {
    if (asked.core().isPresent()) {
      throw new BadInputException("a core is that of one data set; give each set a range instead");
    }
    Fitter fitter =
        sets.parameters().equals(ParameterSettings.NONE)
            ? asked
            : asked.withParameters(asked.parameters().over(sets.parameters()));
    List<String> names = sets.parameterNames();
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    List<Prepared> prepared = new ArrayList<>();
    for (DataSet set : sets.sets()) {
      int index = prepared.size();
      String name = sets.nameOf(index);
      try {
        prepared.add(
            new Prepared(
                fitter.forSet(set),
                set.data(),
                set.model(),
                name,
                sets.namesOf(index).stream()
                    .mapToInt(own -> places.getOrDefault(own, -1))
                    .toArray(),
                true));
      } catch (BadInputException e) {
        String message = (name.isEmpty() ? "" : "in " + name + ", ") + e.getMessage();
        throw e instanceof UnfittableException
            ? new UnfittableException(message)
            : new BadInputException(message, e);
      }
    }
    List<Channel> channels = prepared.stream().map(set -> set.channel).collect(Collectors.toList());
    Overlap.check(channels);
    Estimate estimate =
        Estimate.of(
            Likelihood.of(channels, names, fitter.parameters(), fitter.options.shapeOnly),
            fitter.hasSandwichErrors());
    List<Warning> warnings = new ArrayList<>(estimate.warnings);
    for (int c = 0; c < prepared.size() && estimate.status != FitStatus.MODEL_IMPOSSIBLE; c++) {
      List<Warning> own = new ArrayList<>();
      new ModelWarnings(estimate, c, prepared.get(c).model.componentNames()).addTo(own);
      own.stream().map(channels.get(c)::own).forEach(warnings::add);
    }
    addUnequalWidths(estimate.likelihood, warnings);
    Goodness goodness =
        isCalibrated(prepared)
            ? Goodness.calibrated(
                estimate, Goodness.isMinimum(estimate) ? estimate : null, warnings)
            : Goodness.ofSum(estimate, warnings);
    ProfileCache profiles = new ProfileCache(estimate);
    List<FitResult> parts = new ArrayList<>();
    for (Prepared set : prepared) {
      parts.add(
          new FitResult(
              set,
              set.method,
              profiles,
              parts.size(),
              warnings,
              Goodness.ofShare(estimate, parts.size())));
    }
    for (FitResult part : parts) {
      ContentsDoubt.ofSet(part).forEach(doubt -> warnings.add(part.channel.own(doubt)));
    }
    return new JointResult(fitter, sets, profiles, parts, warnings, goodness);
  }

  /** Histograms of counts are tested as one. */
  private static boolean isCalibrated(List<Prepared> sets) {
    boolean possible =
        sets.stream()
            .allMatch(
                set ->
                    set.isCalibrated()
                        && set.channel.data.isCounts()
                        && set.method.statistic.isLikelihood());
    if (!possible && sets.get(0).fitter.options.pValue == PValueMethod.CALIBRATED) {
      throw new BadInputException(
          "a simultaneous fit has a calibrated p-value only for the likelihood of counts; leave that option out");
    }
    return possible;
  }

  /**
   * An amplitude is the content of a bin of the reference width, so it is one density only if that
   * is the same.
   */
  private static void addUnequalWidths(Likelihood likelihood, List<Warning> warnings) {
    Map<Integer, Channel> first = new HashMap<>();
    for (Channel channel : likelihood.channels) {
      double width = channel.data.referenceWidth();
      for (Leaf leaf : channel.curve.leaves()) {
        if (Double.isNaN(width) || leaf.shape instanceof Template || leaf.isNormalised()) {
          continue;
        }
        for (int place : leaf.places) {
          Channel other = first.getOrDefault(likelihood.parameters.leader(place), channel);
          if ((other.equals(channel)
                  || Math.abs(other.data.referenceWidth() / width - 1) > SAME_WIDTH)
              && leaf.isLinearIn(k -> k == place, channel.data.cells)) {
            first.putIfAbsent(likelihood.parameters.leader(place), channel);
            if (!other.equals(channel)) {
              warnings.add(
                  Doubt.UNEQUAL_WIDTHS.because(
                      likelihood.parameters.names.get(place)
                          + " scales the content of a bin of width "
                          + Numbers.text(other.data.referenceWidth())
                          + " in "
                          + other.name
                          + ", and of "
                          + Numbers.text(width)
                          + " in "
                          + channel.name
                          + ", so it is not one density"));
              return;
            }
          }
        }
      }
    }
  }
}
