package hep.binfit.formats;

import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read an object. Refusals name each option by its flag on the command line. */
public final class ReadOptions {
  /** Takes everything as the file gives it. */
  public static final ReadOptions NONE = new ReadOptions(null, null, null, TextOptions.NONE);

  private final @Nullable Meaning meaning;
  private final @Nullable Binning bins;
  private final @Nullable String weight;
  private final TextOptions text;

  private ReadOptions(
      @Nullable Meaning meaning,
      @Nullable Binning bins,
      @Nullable String weight,
      TextOptions text) {
    this.meaning = meaning;
    this.bins = bins;
    this.weight = weight;
    this.text = text;
  }

  /** Says what the numbers are: {@code --as}. */
  public ReadOptions withMeaning(Meaning meaning) {
    return new ReadOptions(meaning, bins, weight, text);
  }

  /** Bins a sample while it is read, with one axis for each of its columns: {@code --bins}. */
  public ReadOptions withBins(Axis... axes) {
    return withBins(Binning.of(axes));
  }

  /** Bins a sample while it is read: {@code --bins}. */
  public ReadOptions withBins(Binning bins) {
    return new ReadOptions(meaning, bins, weight, text);
  }

  /** Weights a sample by another branch or column of its tree: {@code --weight}. */
  public ReadOptions withWeight(String column) {
    return new ReadOptions(meaning, bins, column, text);
  }

  /** Gives the encoding of a text file without a byte-order mark: {@code --encoding}. */
  public ReadOptions withEncoding(Charset encoding) {
    return new ReadOptions(meaning, bins, weight, text.withEncoding(encoding));
  }

  /** Gives a table's decimal mark, a point or a comma: {@code --decimal}. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new BadInputException("'" + mark + "' is no decimal mark; give '.' or ','");
    }
    return new ReadOptions(meaning, bins, weight, text.withDecimalMark(mark));
  }

  /** Returns what the numbers are, if that was given. */
  public Optional<Meaning> meaning() {
    return Optional.ofNullable(meaning);
  }

  /** Returns the bins for a sample, if they were given. */
  public Optional<Binning> bins() {
    return Optional.ofNullable(bins);
  }

  /** Returns the name of the column of weights, if one was given. */
  public Optional<String> weight() {
    return Optional.ofNullable(weight);
  }

  TextOptions text() {
    return text;
  }
}
