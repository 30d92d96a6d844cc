package hep.binfit.formats.internal;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The named errors of a variable's values, as HEPData and YODA list them. They are added in
 * quadrature, but a sum of sources is not added to its parts.
 */
public final class ErrorSources {
  /** A sum printed with two digits is this close to that of its parts. */
  private static final double PRINTED = 0.05;

  private final List<Source> sources = new ArrayList<>();

  /** Adds the two signed shifts of a source. */
  public void add(String label, double first, double second) {
    sources.add(new Source(label, first, second));
  }

  /** Returns the errors below and above the value. A doubt is added if it is not there yet. */
  public double[] combined(List<Warning> warnings) {
    List<Source> counted = new ArrayList<>(sources);
    counted.removeIf(source -> source.size() == 0);
    for (Source source : new ArrayList<>(counted)) {
      if (source.isTotal()) {
        return new double[] {source.down, source.up};
      }
    }
    for (Source sum : sources) {
      if (sum.isSum() && counted.contains(sum)) {
        counted.removeAll(partsOf(sum, counted, warnings));
      }
    }
    return new double[] {quadrature(counted, s -> s.down), quadrature(counted, s -> s.up)};
  }

  /** The label of a sum suggests which sources are in it, and the numbers have to agree. */
  private static List<Source> partsOf(Source sum, List<Source> all, List<Warning> warnings) {
    List<Source> others = those(all, source -> source != sum);
    List<Source> named = those(others, s -> (s.stat && sum.stat) || (s.sys && sum.sys));
    List<Source> allButStat = sum.stat ? named : those(others, source -> !source.stat);
    List<Source> widest = sum.stat == sum.sys ? others : allButStat;
    for (List<Source> parts : Arrays.asList(named, widest, allButStat)) {
      if (parts.size() > 1
          && Math.abs(quadrature(parts, Source::size) - sum.size()) <= PRINTED * sum.size()) {
        return parts;
      }
    }
    List<Source> certain = those(named, source -> sum.stat && sum.sys && !source.qualified);
    if (certain.size() < named.size()) {
      Warning doubt =
          Doubt.ASSUMED_ERRORS.because(
              "the error "
                  + Decimals.quoted(sum.label)
                  + " is not the sum of the others, and is added to them");
      if (warnings.stream().noneMatch(Doubt.ASSUMED_ERRORS::is)) {
        warnings.add(doubt);
      }
    }
    return certain;
  }

  private static List<Source> those(List<Source> sources, Predicate<Source> test) {
    return sources.stream().filter(test).collect(Collectors.toList());
  }

  private static double quadrature(List<Source> sources, ToDoubleFunction<Source> shift) {
    double sum = 0;
    for (Source source : sources) {
      sum += shift.applyAsDouble(source) * shift.applyAsDouble(source);
    }
    return Math.sqrt(sum);
  }

  private static final class Source {
    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
    private static final Pattern FILLER =
        Pattern.compile("|err(ors?)?|unc(ert(aint(y|ies))?)?|and|o?plus|in|quadrature|mathrm|rm");
    private static final Pattern TOTAL = Pattern.compile("tot(al)?|combined|overall");
    private static final Pattern STAT = Pattern.compile("stat(s|istic(s|al)?)?");
    private static final Pattern SYS = Pattern.compile("sys(t(s|ematics?)?)?");

    /** An error that all values share, which is one source in spite of its first word. */
    private static final Pattern COMMON =
        Pattern.compile("(?i)(total|combined|overall)\\P{L}+(norm|lumi|scale)");

    final String label;
    final double down;
    final double up;
    boolean total;
    boolean stat;
    boolean sys;
    boolean qualified;

    Source(String label, double first, double second) {
      this.label = label;
      down = Math.abs(Math.min(0, Math.min(first, second)));
      up = Math.max(0, Math.max(first, second));
      for (String word : NO_LETTERS.split(label.toLowerCase(Locale.ROOT), -1)) {
        if (TOTAL.matcher(word).matches()) {
          total = true;
        } else if (STAT.matcher(word).matches()) {
          stat = true;
        } else if (SYS.matcher(word).matches()) {
          sys = true;
        } else {
          qualified |= !FILLER.matcher(word).matches();
        }
      }
    }

    double size() {
      return 0.5 * (down + up);
    }

    boolean isTotal() {
      return total && !stat && !sys && !qualified && label.toLowerCase(Locale.ROOT).contains("tot");
    }

    /**
     * Such as "stat+syst" or "total systematic", but not "sys,MC stat" or "overall normalisation".
     */
    boolean isSum() {
      return (total && !COMMON.matcher(label).find())
          || (stat && sys && !qualified && !label.matches("(?i)sys\\w*,.*"));
    }
  }
}
