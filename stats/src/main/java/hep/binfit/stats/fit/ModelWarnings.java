package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.formula.Formula;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The doubts about the fitted model's components. */
final class ModelWarnings {
  /** A template's variance matters beyond this share of the data's: 5% in the errors. */
  private static final double TOLERATED_VARIANCE = 0.1;

  private static final Pattern EULER = Pattern.compile("\\be(\\^|\\*\\*)");

  /** Parameters, and curves, that differ by less than these shares are the same. */
  private static final double SAME_VALUE = 1e-9;

  private static final double SAME_CURVE = 1e-4;

  /** On a background, errors cover too rarely if that of a peak's amplitude is above this share. */
  private static final double WEAK_PEAK = 0.2;

  private static final Set<String> SHAPES = new HashSet<>(Model.shapeNames());

  private final Estimate fit;
  private final Channel channel;
  private final List<String> names;

  private final int set;

  ModelWarnings(Estimate fit, int set, List<String> componentNames) {
    this.fit = fit;
    this.set = set;
    channel = fit.likelihood.channels.get(set);
    names = componentNames;
  }

  void addTo(List<Warning> warnings) {
    double[][] yields = fit.yields.get(set);
    if (Math.abs(Vectors.sum(Vectors.of(yields.length, c -> yields[c][0])) - 1) < SAME_VALUE
        && channel.curve.leaves().stream().allMatch(Leaf::isNormalised)
        && Vectors.sum(channel.data.robustCost().observed()) > 2) {
      warnings.add(Doubt.NO_YIELD.because("a pdf is one event in all"));
    }
    for (int c = 0; c < names.size(); c++) {
      Leaf leaf = channel.curve.leaves().get(c);
      double[] own = leaf.own(fit.point);
      addMisreadName(leaf.shape, warnings);
      if (c < yields.length && yields[c][0] < -yields[c][1]) {
        warnings.add(
            Doubt.NEGATIVE_COMPONENT.because("the yield of " + names.get(c) + " is negative"));
      }
      for (Leaf piece : leaf.pieces()) {
        if (piece.shape instanceof Peak) {
          addPeak(
              piece,
              leaf.pieces().size() > 1
                  ? "the term with "
                      + fit.likelihood.parameters.names.get(piece.place(Shape.Role.SCALE))
                  : names.get(c),
              warnings);
        }
      }
      if (leaf.shape instanceof Template) {
        addTemplate((Template) leaf.shape, own[0], warnings);
      } else if (!isSameCurve(leaf.shape, own, leaf.frame.toInternal(leaf.frame.toExternal(own)))) {
        warnings.add(
            Doubt.NOT_REPRESENTABLE.because(
                "so far from x = 0, the parameters of "
                    + names.get(c)
                    + " cannot be written down precisely enough to give its curve"));
      }
    }
  }

  /** In a formula, g and e are parameters like any other name. */
  private static void addMisreadName(Shape shape, List<Warning> warnings) {
    if (!(shape instanceof Formula)) {
      return;
    }

    for (String name : shape.parameters()) {
      boolean euler = name.equals("e") && EULER.matcher(shape.name().replace(" ", "")).find();
      if (euler
          || (SHAPES.contains(name)
              && ("+" + shape.name().replace(" ", "") + "+").contains("+" + name + "+"))) {
        warnings.add(
            Doubt.NAME_IS_PARAMETER.because(
                "in a formula, "
                    + name
                    + " is a free parameter, not "
                    + (euler
                        ? "Euler's number; write exp(...)"
                        : "the shape; give the shape its arguments, as in g(a,m,s), or rename the parameter")));
      }
    }
  }

  private boolean isSameCurve(Shape shape, double[] exact, double[] rounded) {
    boolean close = true;
    for (int k = 0; k < exact.length; k++) {
      close &= Math.abs(rounded[k] - exact[k]) <= SAME_VALUE * Math.abs(exact[k]);
    }
    if (close) {
      return true;
    }
    Spectrum data = channel.axes.get(0);
    double[] x = {data.centroid()};
    double value = shape.value(x, exact);
    return Math.abs(shape.value(x, rounded) - value)
        <= SAME_CURVE * (Math.abs(value) + Math.abs(data.level()));
  }

  private void addPeak(Leaf leaf, String name, List<Warning> warnings) {
    Bump peak = leaf.outline(fit.point);
    Spectrum data = channel.axes.get(0);
    int position = leaf.place(Shape.Role.POSITION);
    boolean free = position >= 0 && !fit.likelihood.parameters.isFixed(position);
    if (free && (peak.position < data.lower() || peak.position > data.upper())) {
      warnings.add(
          Doubt.PEAK_OUTSIDE_RANGE.because(
              "the peak of "
                  + name
                  + " lies at "
                  + Numbers.onAxis(peak.position, 5, channel.data.span())
                  + ", outside the range, so only its flank was fitted"));
    }
    int amplitude = leaf.place(Shape.Role.SCALE);
    double share = amplitude < 0 ? 0 : fit.errors[amplitude] / Math.abs(fit.values[amplitude]);
    if (free
        && channel.curve.pieces().size() > 1
        && fit.status == FitStatus.CONVERGED
        && share > WEAK_PEAK) {
      warnings.add(
          Doubt.WEAK_PEAK.because(
              "the amplitude of "
                  + name
                  + " is known only to "
                  + Numbers.text(100 * share, 2)
                  + "%, and the errors of so weak a peak's position and width are too small"));
    }
  }

  private void addTemplate(Template template, double factor, List<Warning> warnings) {
    Histogram histogram = template.histogram();
    int[] bins = channel.data.bins;
    int negative = 0;

    double own = 0;
    double total = 0;
    int[] support =
        channel.data.cells.areBins() ? template.support(channel.data.cells) : new int[2];
    for (int i = support[0]; i < Math.min(bins.length, support[1]); i++) {
      double content = histogram.content(bins[i]);
      negative += content < 0 ? 1 : 0;

      // Each bin counts by how much it says about this template.
      double weight = channel.data.robustCost().stepWeight(i, fit.expected.get(set)[i]) / 2;
      double gain = 1 / channel.data.asStored(i, 1);
      double information = Math.pow(content * gain, 2) * weight;
      own +=
          information
              * weight
              * Math.pow(factor * gain, 2)
              * histogram.sumOfSquaredWeights(bins[i]);
      total += information;
    }
    if (template.isSimulated()
        && !channel.hasTemplateErrors()
        && own > TOLERATED_VARIANCE * total) {
      warnings.add(
          Doubt.TEMPLATE_ERRORS.because(
              "the fit ignores the statistical error of the template "
                  + template.name()
                  + ", which would raise its error by about "
                  + Numbers.text(100 * (Math.sqrt(1 + own / total) - 1), 2)
                  + "%"));
    }
    if (negative > 0) {
      warnings.add(
          Doubt.TEMPLATE_NEGATIVE.because(
              "the template "
                  + template.name()
                  + " is negative in "
                  + Numbers.counted(negative, "bin")
                  + (channel.statistic.equals(FitMethod.BARLOW_BEESTON.statistic)
                      ? ", which barlowbeeston takes as empty"
                      : "")));
    }
  }
}
