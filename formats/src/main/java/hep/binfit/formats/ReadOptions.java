package hep.binfit.formats;

import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How to read an object. Refusals name each option by its flag on the command line. Immutable.
 *
 * <pre>{@code
 * ReadOptions options =
 *     ReadOptions.NONE
 *         .withDefinition("pt", "sqrt(px^2+py^2)")
 *         .withCut("pt > 20")
 *         .withBins(Axis.uniform(40, 20, 100));
 * Reading pt = DataLocation.parse("events.root:events/pt").read(options);
 * }</pre>
 */
public final class ReadOptions {
  /** Takes everything as the file gives it. */
  public static final ReadOptions NONE = new ReadOptions(new State());

  private static final Pattern NAME =
      Pattern.compile("(?!(pi|kTRUE|kFALSE)$)[\\p{L}_][\\p{L}\\p{N}_]*");

  /** Changed only between being copied and being given to a new instance. */
  private static final class State {
    @Nullable Meaning meaning;
    @Nullable Binning bins;
    @Nullable String weight;
    TextOptions text = TextOptions.NONE;
    final List<String> cuts = new ArrayList<>();
    final Map<String, String> definitions = new LinkedHashMap<>();
    int threads = Runtime.getRuntime().availableProcessors();
    DoubleConsumer progress = share -> {};
  }

  private final State state;

  private ReadOptions(State state) {
    this.state = state;
  }

  /** Says what the numbers are: {@code --as}. */
  public ReadOptions withMeaning(Meaning meaning) {
    return with(next -> next.meaning = meaning);
  }

  /** Bins a sample while it is read, with one axis for each of its columns: {@code --bins}. */
  public ReadOptions withBins(Axis... axes) {
    return withBins(Binning.of(axes));
  }

  /** Bins a sample while it is read: {@code --bins}. */
  public ReadOptions withBins(Binning bins) {
    return with(next -> next.bins = bins);
  }

  /** Weights a sample by a column of its tree, or an expression of columns: {@code --weight}. */
  public ReadOptions withWeight(String expression) {
    return with(next -> next.weight = expression);
  }

  /**
   * Keeps only the events, or the elements of arrays, for which a condition such as {@code pt > 20
   * && abs(eta) < 2.4} holds, and any earlier one too: {@code --cut}.
   */
  public ReadOptions withCut(String condition) {
    return with(next -> next.cuts.add(condition));
  }

  /**
   * Adds a column for use in the path, the cuts, the weight and other definitions: {@code
   * --define}.
   */
  public ReadOptions withDefinition(String name, String expression) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "--define "
              + name
              + ": a name has letters, digits and '_', starts with no digit, and is no constant such as pi");
    }
    if (state.definitions.containsKey(name)) {
      throw new BadInputException("--define " + name + " comes twice; give it once");
    }
    return with(next -> next.definitions.put(name, expression));
  }

  /** Reads so many files of a pattern at once, in place of one on each core: {@code --threads}. */
  public ReadOptions withThreads(int threads) {
    if (threads < 1) {
      throw new BadInputException("the number of threads must be at least 1, not " + threads);
    }
    return with(next -> next.threads = threads);
  }

  /**
   * Tells a listener, often and from one thread at a time, what share from 0 to 1 has been read.
   */
  public ReadOptions withProgress(DoubleConsumer listener) {
    return with(next -> next.progress = listener);
  }

  /** Gives the encoding of a text file without a byte-order mark: {@code --encoding}. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(next -> next.text = state.text.withEncoding(encoding));
  }

  /** Gives a table's decimal mark, a point or a comma: {@code --decimal}. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new BadInputException("'" + mark + "' is no decimal mark; give '.' or ','");
    }
    return with(next -> next.text = state.text.withDecimalMark(mark));
  }

  /** Returns what the numbers are, if that was given. */
  public Optional<Meaning> meaning() {
    return Optional.ofNullable(state.meaning);
  }

  /** Returns the bins for a sample, if they were given. */
  public Optional<Binning> bins() {
    return Optional.ofNullable(state.bins);
  }

  /** Returns the column or expression of the weights, if one was given. */
  public Optional<String> weight() {
    return Optional.ofNullable(state.weight);
  }

  TextOptions text() {
    return state.text;
  }

  List<String> cuts() {
    return state.cuts;
  }

  Map<String, String> definitions() {
    return state.definitions;
  }

  int threads() {
    return state.threads;
  }

  DoubleConsumer progress() {
    return state.progress;
  }

  /** Returns the flag of an option that only columns take, if one was given. */
  Optional<String> columnOption() {
    return !state.cuts.isEmpty()
        ? Optional.of("--cut")
        : !state.definitions.isEmpty()
            ? Optional.of("--define")
            : weight().map(given -> "--weight");
  }

  private ReadOptions with(Consumer<State> change) {
    State next = new State();
    next.meaning = state.meaning;
    next.bins = state.bins;
    next.weight = state.weight;
    next.text = state.text;
    next.cuts.addAll(state.cuts);
    next.definitions.putAll(state.definitions);
    next.threads = state.threads;
    next.progress = state.progress;
    change.accept(next);
    return new ReadOptions(next);
  }
}
