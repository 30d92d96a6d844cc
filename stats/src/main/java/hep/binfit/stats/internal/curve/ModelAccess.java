package hep.binfit.stats.internal.curve;

import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages reach a model's shapes without a public method on {@link Model}, since Java 8
 * has no modules. {@code Model} grants the access as it is loaded, so before any model exists.
 */
public final class ModelAccess {
  private static volatile @Nullable Function<Model, List<Shape>> shapes;

  private ModelAccess() {}

  /** Takes the way to a model's shapes. */
  public static void grant(Function<Model, List<Shape>> access) {
    shapes = access;
  }

  public static List<Shape> shapesOf(Model model) {
    return Objects.requireNonNull(shapes).apply(model);
  }

  /** Returns a model's parameters under some settings. */
  public static Parameters parametersOf(Model model, ParameterSettings settings) {
    return new Parameters(
        model.parameterNames(),
        Sum.of(shapesOf(model)).domains(model.parameterNames().size()),
        settings);
  }
}
