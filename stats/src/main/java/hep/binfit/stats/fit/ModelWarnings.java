package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.regex.Pattern;

/** The doubts about the fitted model's components. */
final class ModelWarnings {
  /** A template's variance matters beyond this share of the data's: 5% in the errors. */
  private static final double TOLERATED_VARIANCE = 0.1;

  private static final Pattern EULER = Pattern.compile("\\be(\\^|\\*\\*)");

  private final Setup setup;
  private final double[] point;
  private final double[] mu;

  ModelWarnings(Setup setup, double[] point, double[] mu) {
    this.setup = setup;
    this.point = point;
    this.mu = mu;
  }

  void addTo(List<Warning> warnings, boolean accurate, List<Yield> yields) {
    Parametrization map = setup.parametrization;
    double[] external = map.toExternal(point);
    double[] back = map.toInternal(external);
    for (int c = 0; c < map.shapes().size(); c++) {
      Shape shape = map.shapes().get(c);
      addMisreadName(shape, warnings);
      if (c < yields.size() && yields.get(c).value() < -yields.get(c).error()) {
        warnings.add(
            Doubt.NEGATIVE_COMPONENT.because(
                "the yield of " + yields.get(c).component() + " is negative"));
      }
      if (shape instanceof Template) {
        addTemplate((Template) shape, point[map.offset(c)], warnings);
      } else if (shape instanceof Peak) {
        addPeak(c, ((Peak) shape).outline(map.own(point, c)), warnings);
      } else if (!isSameCurve(shape, map.own(point, c), map.own(back, c))) {
        warnings.add(
            Doubt.NOT_REPRESENTABLE.because(
                "so far from x = 0, the parameters of "
                    + setup.model.componentNames().get(c)
                    + " cannot be written down precisely enough to give its curve"));
      }
    }
    if (!accurate) {
      warnings.add(
          Doubt.INTEGRATION.because(
              "the model varies too wildly within the bins to be integrated precisely"));
    }
    if (setup.rescaled) {
      warnings.add(
          Doubt.MODEL_RESCALED.because(
              "gagunashvili tests the shape alone, so the model was multiplied by a free factor, "
                  + Numbers.text(point[point.length - 1], 5)));
    }
  }

  /** In a formula, g and e are parameters like any other name. */
  private static void addMisreadName(Shape shape, List<Warning> warnings) {
    if (shape.name().indexOf('x') < 0 || shape.parameters().isEmpty()) {
      return;
    }
    String terms = "+" + shape.name().replace(" ", "") + "+";
    for (String name : shape.parameters()) {
      boolean euler = name.equals("e") && EULER.matcher(terms).find();
      if (euler || (terms.contains("+" + name + "+") && Model.shapeNames().contains(name))) {
        warnings.add(
            Doubt.NAME_IS_PARAMETER.because(
                "in a formula, "
                    + name
                    + " is a free parameter, not "
                    + (euler
                        ? "Euler's number; write exp(...)"
                        : "the shape; write the shape out, or rename the parameter")));
      }
    }
  }

  private boolean isSameCurve(Shape shape, double[] exact, double[] rounded) {
    boolean close = true;
    for (int k = 0; k < exact.length; k++) {
      close &= Math.abs(rounded[k] - exact[k]) <= 1e-9 * Math.abs(exact[k]);
    }
    if (close) {
      return true;
    }
    Spectrum data = setup.axes.get(0);
    double[] x = {data.centroid()};
    double value = shape.value(x, exact);
    return Math.abs(shape.value(x, rounded) - value)
        <= 1e-4 * (Math.abs(value) + Math.abs(data.level()));
  }

  private void addPeak(int component, Bump peak, List<Warning> warnings) {
    Spectrum data = setup.axes.get(0);
    boolean free = setup.coordinates.slot(setup.parametrization.offset(component) + 1) >= 0;
    if (free && (peak.position < data.lower() || peak.position > data.upper())) {
      warnings.add(
          Doubt.PEAK_OUTSIDE_RANGE.because(
              "the peak of "
                  + setup.model.componentNames().get(component)
                  + " lies at "
                  + Numbers.onAxis(peak.position, 5, setup.measurement.span())
                  + ", outside the range, so only its flank was fitted"));
    }
  }

  private void addTemplate(Template template, double factor, List<Warning> warnings) {
    Histogram histogram = template.histogram();
    int[] bins = setup.measurement.bins();
    int negative = 0;
    boolean simulated = true;
    double own = 0;
    double total = 0;
    for (int i = 0; i < bins.length && setup.measurement.cells().areBins(); i++) {
      double content = histogram.content(bins[i]);
      negative += content < 0 ? 1 : 0;
      // Fractional contents without errors are a computed shape, not counts.
      simulated &= histogram.hasSumsOfSquaredWeights() || content == Math.rint(content);
      // Each bin counts by how much it says about this template.
      double weight = setup.measurement.likelihood().stepWeight(i, mu[i]) / 2;
      double gain = 1 / setup.measurement.asStored(i, 1);
      double information = Math.pow(content * gain, 2) * weight;
      own +=
          information
              * weight
              * Math.pow(factor * gain, 2)
              * histogram.sumOfSquaredWeights(bins[i]);
      total += information;
    }
    if (simulated && own > TOLERATED_VARIANCE * total) {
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
                  + Numbers.counted(negative, "bin")));
    }
  }
}
