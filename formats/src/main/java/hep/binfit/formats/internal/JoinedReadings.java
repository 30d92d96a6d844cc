package hep.binfit.formats.internal;

import hep.binfit.formats.CutCounts;
import hep.binfit.formats.Reading;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins what was read from several files: events follow each other, and histograms are added. */
public final class JoinedReadings {
  private final List<Sample> samples = new ArrayList<>();

  /** Warnings that differ only in their numbers are told once, with the files that have them. */
  private final Map<String, Warning> firstOfKind = new LinkedHashMap<>();

  private final Map<String, List<String>> filesOfKind = new HashMap<>();
  private @Nullable Reading sum;
  private @Nullable CutCounts counts;
  private String firstFile = "";
  private long values;

  /** Adds the next file's. */
  public void add(String file, Reading reading) {
    Data data = reading.data();
    if (sum == null) {
      firstFile = file;
      sum = reading;
    } else {
      sum = new Reading(sum.object(), plus(sum.data(), data, file), Collections.emptyList());
    }
    reading.cutCounts().ifPresent(this::count);
    if (data instanceof Sample) {
      values += ((Sample) data).size();
      Limits.VALUES.check(values);
      samples.add((Sample) data);
    }
    for (Warning warning : reading.warnings()) {
      String kind = kindOf(warning);
      firstOfKind.putIfAbsent(kind, warning);
      filesOfKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(file);
    }
  }

  /** Returns all as one, after at least one was added. */
  public Reading joined() {
    Reading all = Objects.requireNonNull(sum);
    List<Warning> warnings = new ArrayList<>();
    firstOfKind.forEach(
        (kind, warning) -> {
          List<String> files = Objects.requireNonNull(filesOfKind.get(kind));
          String others =
              files.size() == 1 ? "" : " (and likewise in " + (files.size() - 1) + " more)";
          warnings.add(warning.about("in " + files.get(0) + others + ", "));
        });
    return FileAccess.get()
        .reading(all.object(), samples.isEmpty() ? all.data() : concatenated(), warnings, counts);
  }

  /** The number in a warning of a tree's weight is one that the user has to apply. */
  private static String kindOf(Warning warning) {
    String message = warning.message();
    return warning.code()
        + (Doubt.TREE_WEIGHT.is(warning) ? message : message.replaceAll("\\d+ \\w+|\\d", ""));
  }

  private void count(CutCounts more) {
    counts =
        counts == null
            ? more
            : FileAccess.get()
                .cutCounts(
                    counts.events() + more.events(),
                    counts.passed() + more.passed(),
                    counts.values() + more.values());
  }

  private Data plus(Data before, Data data, String file) {
    try {
      checkOrderOfAxes(before, data);
      if (before instanceof Histogram && data instanceof Histogram) {
        return plus((Histogram) before, (Histogram) data);
      } else if (before instanceof Efficiency && data instanceof Efficiency) {
        Efficiency a = (Efficiency) before;
        Efficiency b = (Efficiency) data;
        return Efficiency.of(plus(a.passed(), b.passed()), plus(a.trials(), b.trials()))
            .withTitles(a.titles());
      }
    } catch (BadInputException e) {
      throw new BadInputException(
          file + " cannot be added to " + firstFile + ": " + e.getMessage(), e);
    }
    if (before instanceof Sample
        && data instanceof Sample
        && before.dimension() == data.dimension()) {
      return before;
    }
    throw new BadInputException(
        file
            + " ("
            + data
            + ") cannot be joined with "
            + firstFile
            + "; only histograms, efficiencies and events of one kind can, so name one file or narrow the pattern");
  }

  /**
   * A sum allows a bin two different labels, but between runs these are two different categories.
   */
  private static Histogram plus(Histogram a, Histogram b) {
    for (int d = 0; d < Math.min(a.dimension(), b.dimension()); d++) {
      List<String> one = a.binning().axis(d).labels();
      List<String> other = b.binning().axis(d).labels();
      for (int bin = 0; bin < Math.min(one.size(), other.size()); bin++) {
        if (!one.get(bin).equals(other.get(bin))) {
          throw new BadInputException(
              "the bin that is labelled "
                  + Decimals.quoted(one.get(bin))
                  + " there is "
                  + Decimals.quoted(other.get(bin))
                  + " here; give the bins the same labels in the same order, or merge ROOT files with hadd");
        }
      }
    }
    return a.plus(b);
  }

  /** Columns that the path does not name come in each file's own order. */
  private static void checkOrderOfAxes(Data a, Data b) {
    List<String> one = axisTitles(a);
    List<String> other = axisTitles(b);
    if (!one.equals(other) && one.containsAll(other) && other.containsAll(one)) {
      throw new BadInputException(
          "its axes are "
              + other
              + ", not "
              + one
              + "; give them one order, or name the columns as in FILE:table/X,Y");
    }
  }

  private static List<String> axisTitles(Data data) {
    return IntStream.range(0, data.dimension())
        .mapToObj(data.titles()::axis)
        .collect(Collectors.toList());
  }

  private Sample concatenated() {
    double[][] columns = new double[samples.get(0).dimension()][];
    Arrays.setAll(
        columns,
        d -> samples.stream().flatMapToDouble(one -> Arrays.stream(one.coordinates(d))).toArray());
    Sample all = Sample.ofColumns(columns).withTitles(samples.get(0).titles());
    return samples.stream().noneMatch(Sample::isWeighted)
        ? all
        : all.withWeights(
            samples.stream()
                .flatMapToDouble(one -> IntStream.range(0, one.size()).mapToDouble(one::weight))
                .toArray());
  }
}
