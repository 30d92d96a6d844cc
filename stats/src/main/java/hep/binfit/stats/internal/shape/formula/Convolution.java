package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import hep.binfit.stats.internal.shape.numeric.Pointwise;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One function of x folded with another, which is normalised over all x. */
final class Convolution implements Pointwise {
  /** Below a power of about 1.35, a kernel's tail dies away too slowly for its area to be found. */
  private static final double LEAST_POWER = 1.5;

  final Formula first;
  final Formula second;

  private final List<String> parameters;

  Convolution(Formula first, Formula second) {
    this.first = first;
    this.second = second;
    parameters =
        Stream.concat(first.parameters().stream(), second.parameters().stream())
            .distinct()
            .collect(Collectors.toList());
  }

  @Override
  public String name() {
    return "conv(" + first.name() + "," + second.name() + ")";
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public Integrand integrand(int block) {
    return new Interpolant(
        new Folding(
            new Folded(first, parameters), new Folded(second, parameters), parameters.size()),
        parameters.size());
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return Collections.emptyList();
  }

  @Override
  public double[] defaults() {
    return Vectors.of(
        parameters.size(),
        k -> ask(k, (formula, j) -> formula.defaults()[j]).findFirst().orElse(1.0));
  }

  @Override
  public Interval usualLimits(int parameter) {
    Interval usual = ask(parameter, Shape::usualLimits).findFirst().orElse(Interval.ALL);
    int ofKernel = second.parameters().indexOf(parameters.get(parameter));
    return ofKernel >= 0 && second.isTailPower(ofKernel)
        ? Interval.of(LEAST_POWER, usual.upper())
        : usual;
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return ask(parameter, Shape::isEvenIn).allMatch(even -> even);
  }

  @Override
  public boolean isLinearIn(boolean[] varying, Cells cells) {
    return second.parameters().stream().noneMatch(name -> varying[parameters.indexOf(name)])
        && first.isLinearIn(Arrays.copyOf(varying, first.parameters().size()), cells);
  }

  @Override
  public Shape spanning(double lower, double upper) {
    return with(first.spanning(lower, upper), second.spanning(lower, upper));
  }

  @Override
  public Shape normalisedOver(Supplier<List<Cells>> tiles) {
    return with(first.normalisedOver(tiles), second.normalisedOver(tiles));
  }

  private Shape with(Formula otherFirst, Formula otherSecond) {
    return otherFirst.equals(first) && otherSecond.equals(second)
        ? this
        : new Convolution(otherFirst, otherSecond);
  }

  private <T> Stream<T> ask(int parameter, BiFunction<Shape, Integer, T> question) {
    String name = parameters.get(parameter);
    return Stream.of(first, second)
        .filter(part -> part.parameters().contains(name))
        .map(part -> question.apply(part, part.parameters().indexOf(name)));
  }
}
