package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The bias, spread, pull and coverage of fit methods, for one model and binning. Immutable.
 *
 * <pre>{@code
 * StudyResult r = Study.of(model, truth, binning).withMethods(FitMethod.BAKER_COUSINS, FitMethod.NEYMAN).run(Toys.of(1000));
 * }</pre>
 *
 * <p>The data are Poisson counts about the model's integral over each bin, and all binned methods
 * fit the same ones. {@link FitMethod#UNBINNED} fits events from the same model and range.
 */
public final class Study {
  /** The "with" methods set these on a copy that has not been handed out yet. */
  static final class Options {
    Fitter fitter = Fitter.withDefaults();
    List<FitMethod> methods = Collections.emptyList();
    @Nullable Weights weights;
    long trials;
    boolean profile;
    boolean startsFromData;

    Options copy() {
      Options copy = new Options();
      copy.fitter = fitter;
      copy.methods = methods;
      copy.weights = weights;
      copy.trials = trials;
      copy.profile = profile;
      copy.startsFromData = startsFromData;
      return copy;
    }
  }

  private final Model model;
  private final Map<String, Double> truth;
  private final Binning binning;
  private final Options options;

  private Study(Model model, Map<String, Double> truth, Binning binning, Options options) {
    this.model = model;
    this.truth = truth;
    this.binning = binning;
    this.options = options;
  }

  /** Returns a study of the default method. A fixed or tied parameter needs no true value. */
  public static Study of(Model model, Map<String, Double> truth, Binning binning) {
    return new Study(model, new LinkedHashMap<>(truth), binning, new Options());
  }

  /** Returns this study with other methods, in place of the fitter's own. */
  public Study withMethods(FitMethod... methods) {
    List<FitMethod> list = Arrays.asList(methods.clone());
    if (new HashSet<>(list).size() < list.size()) {
      throw new BadInputException("a method comes twice in " + list + "; give each once");
    }
    return with(next -> next.methods = list);
  }

  /** Returns this study with a fitter's range, sampling and parameter settings. */
  public Study withFitter(Fitter fitter) {
    if (fitter.hasSystematics()) {
      throw new BadInputException("a study simulates no systematic shifts; leave them out");
    }
    return with(next -> next.fitter = fitter);
  }

  /** Returns this study with weighted events. The model gives the expected sum of weights. */
  public Study withWeights(Weights weights) {
    return with(next -> next.weights = weights);
  }

  /** Returns this study with so many trials in each bin. The model gives their efficiency. */
  public Study withTrials(long trials) {
    if (trials < 1) {
      throw new BadInputException("cannot simulate " + trials + " trials a bin; give at least 1");
    }
    return with(next -> next.trials = trials);
  }

  /** Returns this study with the coverage of profile intervals instead of symmetric errors. */
  public Study withProfileErrors() {
    return with(next -> next.profile = true);
  }

  /** Returns this study with start values from each toy's data instead of the true ones. */
  public Study withStartFromData() {
    return with(next -> next.startsFromData = true);
  }

  /** Runs the toys and returns what they show. */
  public StudyResult run(Toys toys) {
    return result(toys.run(experiments()));
  }

  /** Returns one experiment for each method, for a run in shards. */
  public List<Experiment> experiments() {
    return new ArrayList<>(arms(new StudyTruth(model, truth, binning, options)));
  }

  /** Returns the result from the tallies of {@link #experiments()}, in their order. */
  public StudyResult result(List<Tally> tallies) {
    StudyTruth world = new StudyTruth(model, truth, binning, options);
    List<MethodStudy> arms = arms(world);
    if (tallies.size() != arms.size()) {
      throw new BadInputException(
          tallies.size() + " tallies were given; give one for each of " + arms.size() + " methods");
    }
    List<MethodSummary> summaries = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      summaries.add(arms.get(i).summary(tallies.get(i)));
    }
    return new StudyResult(model, binning, world.description(), summaries);
  }

  private List<MethodStudy> arms(StudyTruth world) {
    List<FitMethod> methods =
        options.methods.isEmpty()
            ? Collections.singletonList(options.fitter.method())
            : options.methods;
    return methods.stream()
        .map(method -> new MethodStudy(world, method, options))
        .collect(Collectors.toList());
  }

  private Study with(Consumer<Options> change) {
    Options next = options.copy();
    change.accept(next);
    return new Study(model, truth, binning, next);
  }
}
