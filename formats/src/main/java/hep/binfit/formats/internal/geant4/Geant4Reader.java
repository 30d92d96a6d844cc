package hep.binfit.formats.internal.geant4;

import hep.binfit.formats.internal.BinMeans;
import hep.binfit.formats.internal.Cells;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.Fields;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Reads the CSV of Geant4's analysis manager: axes in comments, then a row of sums for every cell,
 * outflows included, with the first axis fastest.
 */
public final class Geant4Reader {
  private final Decimals decimals = new Decimals();
  private final Map<String, String> comments = new HashMap<>();
  private final List<Axis> axes = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Doubles sums = new Doubles();
  private char separator = ',';

  private Geant4Reader() {}

  /** Reads a file's one histogram or profile, whose path is its title. */
  public static FormatReader read(Text text) throws IOException {
    Geant4Reader reader = new Geant4Reader();
    try (BufferedReader in = text.open()) {
      long number = 1;
      for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
        reader.add(line.trim(), number);
      }
    }
    String type = reader.comments.getOrDefault("class", "");
    String title = reader.comments.getOrDefault("title", "");
    boolean isProfile = type.contains("::p");
    ParsedFile file = new ParsedFile("Geant4 CSV", text);
    file.add(
        title.isEmpty() ? "histogram" : title,
        isProfile ? Kind.PROFILE : Kind.HISTOGRAM,
        type,
        unused -> reader.decode(isProfile).withTitles(reader.titles(title)));
    return file;
  }

  private void add(String line, long number) {
    if (line.startsWith("#")) {
      addComment(line.substring(1).replaceAll("(?<![,;])[,;]++$", ""));
    } else if (names.isEmpty()) {
      separator = line.contains(";") ? ';' : line.contains("\t") ? '\t' : ',';
      Fields.of(line.startsWith("```") ? "" : line.toLowerCase(Locale.ROOT), separator)
          .forEach(names::add);
    } else if (!line.startsWith("```")) {
      List<String> cells = Fields.of(line, separator);
      if (!cells.isEmpty() && cells.size() != names.size()) {
        throw new BadInputException(
            "line "
                + number
                + " has "
                + cells.size()
                + " fields, but the header has "
                + names.size());
      }
      for (String cell : cells) {
        sums.add(decimals.require(cell, "a cell of line " + number));
      }
    }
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
    IntToDoubleFunction weights = column("Sw");
    IntToDoubleFunction squares = column("Sw2");
    int rows = sums.size() / names.size();
    if (rows != Cells.count(binning)) {
      throw new BadInputException(
          "the file is truncated or damaged: it has "
              + rows
              + " rows, but its axes and their outflows need "
              + Cells.count(binning));
    }
    if (isProfile) {
      return profile(binning, weights, squares);
    }
    Cells cells = new Cells(binning);
    IntToDoubleFunction entries = column("entries");
    for (int row = 0; row < rows; row++) {
      cells.put(
          Cells.indices(binning, row, true),
          weights.applyAsDouble(row),
          squares.applyAsDouble(row),
          entries.applyAsDouble(row));
    }
    return cells.toHistogram(true, true);
  }

  private Points profile(
      Binning binning, IntToDoubleFunction weights, IntToDoubleFunction squares) {
    BinMeans means = new BinMeans(binning, 0);
    IntToDoubleFunction first = column("Svw");
    IntToDoubleFunction second = column("Sv2w");
    for (int row = 0; row < Cells.count(binning); row++) {
      double weight = weights.applyAsDouble(row);
      if (weight != 0) {
        double mean = first.applyAsDouble(row) / weight;
        means.putMean(
            Cells.indices(binning, row, true),
            mean,
            second.applyAsDouble(row) / weight - mean * mean,
            weight * weight / squares.applyAsDouble(row));
      }
    }
    return means.toPoints();
  }

  private IntToDoubleFunction column(String name) {
    int column = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (column < 0) {
      throw new BadInputException(
          "the header has no column " + name + "; it should start entries,Sw,Sw2");
    }
    return row -> sums.get(row * names.size() + column);
  }
}
