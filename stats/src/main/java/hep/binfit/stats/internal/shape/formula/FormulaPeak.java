package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A term of a formula that is a peak, and so is looked for as a named one is. */
final class FormulaPeak extends FormulaPiece implements Peak {
  /** Another peak in the same term starts as a wider and lower one beneath the first. */
  private static final double WIDER = 2.5;

  private static final double LOWER = 0.2;

  private final PeakFactor peak;
  private final List<String> scales;
  private final Role[] roles;

  private FormulaPeak(Summand term, Formula whole, PeakFactor peak) {
    super(term, whole);
    this.peak = peak;
    Set<String> outside = new HashSet<>(term.factor.parameters());
    term.varying.stream()
        .filter(Node::isPlainCall)
        .filter(call -> !call.arguments().isEmpty())
        .forEach(call -> outside.addAll(call.arguments().get(0).parameters()));
    scales = new ArrayList<>(parameters());
    scales.removeIf(name -> !outside.contains(name) || !isLinearIn(name));
    roles =
        parameters().stream()
            .map(name -> scales.contains(name) ? Role.SCALE : peak.role(name))
            .toArray(Role[]::new);
  }

  /** Returns a term as a peak, if it is one and a parameter multiplies it. */
  static @Nullable FormulaPeak of(Summand term, Formula whole) {
    PeakFactor factor = PeakFactor.in(term.rest());
    FormulaPeak peak = factor == null ? null : new FormulaPeak(term, whole, factor);
    return peak == null || peak.scales.isEmpty() ? null : peak;
  }

  @Override
  public Role role(int parameter) {
    return roles[parameter];
  }

  @Override
  public double[] like(Bump bump) {
    return variants(bump).get(0);
  }

  @Override
  public List<double[]> variants(Bump bump) {
    return variants(bump, Vectors.filled(parameters().size(), Double.NaN));
  }

  @Override
  public List<double[]> variants(Bump bump, double[] known) {
    List<double[]> variants = new ArrayList<>();
    for (int variant = 0; variant < peak.variants(); variant++) {
      Guess guess = new Guess(parameters(), known);
      peak.place(guess, bump.position, bump.width, variant);
      Bump placed = peak.outline(guess);
      placeOthers(guess, placed);
      for (String name : guess.open(formula.root)) {
        if (!scales.contains(name)) {
          guess.set(name, defaults()[parameters().indexOf(name)]);
        }
      }
      guess.assign(formula.root, placed.position, bump.height);
      variants.add(guess.values());
    }
    return variants;
  }

  @Override
  public Bump outline(double[] parameters) {
    Guess guess = new Guess(parameters(), parameters);
    Bump outline = peak.outline(guess);
    boolean named = term.isShape() && term.varying.get(0).calls(Peak.class);
    return new Bump(
        named
            ? guess.value(term.factor, 0) * outline.height
            : guess.value(formula.root, outline.position),
        outline.position,
        outline.width);
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return axes.get(0).bumps().stream()
        .flatMap(bump -> variants(bump).stream())
        .collect(Collectors.toList());
  }

  @Override
  public List<double[]> guessesInSum(List<Spectrum> share) {
    return guesses(share);
  }

  /** The other shapes of the term start flat around the peak. */
  private void placeOthers(Guess guess, Bump bump) {
    double[] x = Vectors.of(9, i -> bump.position + (i - 4) * bump.width);
    Spectrum flat =
        new Spectrum(x, Vectors.filled(x.length, bump.width), Vectors.filled(x.length, 1));
    for (Node call : formula.calls) {
      if (call.isPlainCall() && !call.calls(Convolution.class) && !call.arguments().isEmpty()) {
        boolean carries = call.arguments().get(0).parameters().stream().anyMatch(scales::contains);
        guess.assign(
            call,
            carries ? 1 : 0,
            call.calls(Peak.class)
                ? ((Peak) call.shape()).like(new Bump(LOWER, bump.position, WIDER * bump.width))
                : call.shape().guesses(Collections.singletonList(flat)).get(0));
      }
    }
  }

  private boolean isLinearIn(String name) {
    boolean[] varying = new boolean[parameters().size()];
    varying[parameters().indexOf(name)] = true;
    return isLinearIn(varying, Cells.ofPoint(new double[1]));
  }
}
