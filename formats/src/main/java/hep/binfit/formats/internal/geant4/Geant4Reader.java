package hep.binfit.formats.internal.geant4;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.BinMeans;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.Fields;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.table.Lines;
import hep.binfit.formats.internal.table.TableReader;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads the CSV of Geant4's analysis manager: axes in comments, then a row of sums for every cell,
 * outflows included, with the first axis fastest.
 */
public final class Geant4Reader {
  /** Known by the comment that names its class. An ntuple is a plain table. */
  public static final Format FORMAT =
      new Format.OfText(
          "Geant4 CSV",
          (line, text) -> line.startsWith("#class tools::histo::", line.startsWith("\"") ? 1 : 0),
          Geant4Reader::read,
          Format.Trait.DECIMAL_MARK);

  private final Decimals decimals = new Decimals();
  private final Map<String, String> comments = new HashMap<>();
  private final List<Axis> axes = new ArrayList<>();
  private final Map<String, Supplier<Doubles>> columns = new HashMap<>();

  private Geant4Reader() {}

  /** Reads a file's one histogram or profile, whose path is its title. */
  private static void read(Text text, ParsedFile file) throws IOException {
    Geant4Reader reader = new Geant4Reader();
    try (BufferedReader in = text.open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (Lines.isComment(line)) {
          reader.addComment(Lines.commentText(line));
        }
      }
    }
    reader.columns.putAll(TableReader.columns(text));
    String type = reader.comments.getOrDefault("class", "");
    String title = reader.comments.getOrDefault("title", "");
    boolean isProfile = type.contains("::p");
    file.add(
        title.isEmpty() ? "histogram" : title,
        isProfile ? Kind.PROFILE : Kind.HISTOGRAM,
        type,
        unused -> reader.decode(isProfile).withTitles(reader.titles(title)));
  }

  private void addComment(String comment) {
    String[] words = comment.replaceFirst("^annotation ", "").split(" ", 2);
    String rest = words.length > 1 ? words[1].trim() : "";
    if (!words[0].equals("axis")) {
      comments.put(words[0], rest);
      return;
    }
    List<String> fields = Fields.of(rest, Fields.BLANKS);
    double[] numbers =
        fields.stream().skip(1).mapToDouble(f -> decimals.require(f, "an item of #axis")).toArray();
    if (axes.size() < 3 && rest.startsWith("edges")) {
      axes.add(Axis.of(numbers));
    } else if (axes.size() < 3
        && rest.startsWith("fixed")
        && numbers.length == 3
        && Decimals.isWhole(numbers[0])) {
      axes.add(
          Axis.uniform(Limits.BINS.check((long) Math.max(0, numbers[0])), numbers[1], numbers[2]));
    } else {
      throw new BadInputException(
          Decimals.quoted("#" + comment)
              + " is not one of up to 3 lines '#axis fixed N LOW HIGH' or '#axis edges ...'");
    }
  }

  private Titles titles(String title) {
    return Titles.of(
        title,
        Stream.of("x", "y", "z")
            .map(axis -> comments.getOrDefault("axis_" + axis + ".title", ""))
            .toArray(String[]::new));
  }

  private Data decode(boolean isProfile) {
    Binning binning = Binning.of(axes.toArray(new Axis[0]));
    Doubles weights = column("Sw");
    Doubles squares = column("Sw2");
    int rows = weights.size();
    if (rows != BinGrid.count(binning)) {
      throw new BadInputException(
          "the file is truncated or damaged: it has "
              + rows
              + " rows, but its axes and their outflows need "
              + BinGrid.count(binning));
    }
    if (isProfile) {
      return profile(binning, weights, squares);
    }
    BinGrid cells = new BinGrid(binning);
    Doubles entries = column("entries");
    for (int row = 0; row < rows; row++) {
      cells.put(
          BinGrid.indices(binning, row, true),
          weights.get(row),
          squares.get(row),
          entries.get(row));
    }
    return cells.toHistogram(true, true);
  }

  private Points profile(Binning binning, Doubles weights, Doubles squares) {
    BinMeans means = new BinMeans(binning, 0);
    Doubles first = column("Svw");
    Doubles second = column("Sv2w");
    for (int row = 0; row < BinGrid.count(binning); row++) {
      double weight = weights.get(row);
      if (weight != 0) {
        double mean = first.get(row) / weight;
        means.putMean(
            BinGrid.indices(binning, row, true),
            mean,
            second.get(row) / weight - mean * mean,
            weight * weight / squares.get(row));
      }
    }
    return means.toPoints();
  }

  private Doubles column(String name) {
    Supplier<Doubles> column = columns.get(name.toLowerCase(Locale.ROOT));
    if (column == null) {
      throw new BadInputException(
          "the header has no column " + name + "; it should start entries,Sw,Sw2");
    }
    return column.get();
  }
}
