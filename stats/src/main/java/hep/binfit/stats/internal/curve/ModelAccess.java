package hep.binfit.stats.internal.curve;

import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages reach a model's components without a public method on {@link Model}, since
 * Java 8 has no modules. {@code Model} grants the access as it is loaded, so before any model
 * exists.
 */
public final class ModelAccess {
  private static volatile @Nullable Function<Model, Components> opening;
  private static volatile @Nullable Function<Components, Model> making;

  private ModelAccess() {}

  /** Takes the way to a model's components, and back. */
  public static void grant(Function<Model, Components> open, Function<Components, Model> make) {
    opening = open;
    making = make;
  }

  public static Components of(Model model) {
    return Objects.requireNonNull(opening).apply(model);
  }

  public static List<Shape> shapesOf(Model model) {
    return of(model).shapes;
  }

  /** Returns a model with each pdf normalised to one event in some cells. */
  public static Model normalised(Model model, Supplier<List<Cells>> tiles) {
    return with(model, of(model).normalisedOver(tiles));
  }

  /** Returns a model with each shape replaced by one with the same parameters. */
  public static Model withShapes(Model model, UnaryOperator<Shape> replacement) {
    return with(model, of(model).with(replacement));
  }

  /** Returns the model of one shape. */
  public static Model of(Shape shape) {
    // This loads the class, if no model exists yet.
    Model.shapeNames();
    return Objects.requireNonNull(making).apply(Components.of(shape));
  }

  private static Model with(Model model, Components components) {
    return components.equals(of(model)) ? model : Objects.requireNonNull(making).apply(components);
  }

  /** Returns a model's parameters under some settings. */
  public static Parameters parametersOf(Model model, ParameterSettings settings) {
    return new Parameters(
        model.parameterNames(), of(model).curve().domains(model.parameterNames().size()), settings);
  }
}
