package hep.binfit.stats.workspace;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * A HistFactory workspace in pyhf's form, with pyhf's default interpolation and its names for the
 * parameters. Immutable.
 *
 * <pre>{@code
 * JointResult fit = Fitter.withDefaults().fit(workspace.dataSets());
 * LimitResult limit = UpperLimit.on(workspace.parameterOfInterest()).find(workspace.dataSets());
 * }</pre>
 */
public final class Workspace {
  private final List<ChannelShape> channels = new ArrayList<>();
  private final DataSets dataSets;
  private final Element interest;

  private Workspace(Element root) {
    Map<String, Element> observations = byName(root.get("observations"), "observation");
    Map<String, ParameterSet> parameters = new LinkedHashMap<>();
    Set<String> known = new HashSet<>();
    List<DataSet> sets = new ArrayList<>();
    for (Map.Entry<String, Element> channel : byName(root.get("channels"), "channel").entrySet()) {
      Element observation = observations.get(channel.getKey());
      if (observation == null) {
        throw root.get("observations")
            .refusal("there is none for the channel " + channel.getKey() + "; add it");
      }
      Histogram counts =
          counts(observation.get("data")).withTitles(Titles.of(channel.getKey(), "bin"));
      ChannelShape shape = ChannelReader.read(channel.getValue(), counts.size(), parameters, known);
      channels.add(shape);
      sets.add(DataSet.of(counts, ModelAccess.of(shape)).withName(channel.getKey()));
    }
    Element config = first(root.get("measurements"), "measurement").get("config");
    interest = config.get("poi");
    for (Element settings : config.get("parameters").items()) {
      ParameterSet set = parameters.get(settings.get("name").text());
      if (set != null) {
        set.override(settings);
      }
    }
    ParameterSettings settings = ParameterSettings.NONE;
    for (ParameterSet set : parameters.values()) {
      settings = set.addTo(settings);
    }
    dataSets = DataSets.of(sets).withParameters(settings);
  }

  /**
   * Reads a workspace from its JSON as maps, lists, texts and numbers, with its first measurement.
   *
   * @throws BadInputException with the place in the JSON, if it is malformed
   */
  public static Workspace of(Map<String, ?> json) {
    return new Workspace(new Element(json));
  }

  /** Returns the channels, sorted by name, with their start values, bounds and constraints. */
  public DataSets dataSets() {
    return dataSets;
  }

  /** Returns the measurement's parameter of interest, and refuses one that the model lacks. */
  public String parameterOfInterest() {
    String name = interest.text();
    List<String> names = dataSets.parameterNames();
    if (!names.contains(name) && !(names.contains(name + "[0]") && !names.contains(name + "[1]"))) {
      throw interest.refusal(
          "the model has no parameter of interest '"
              + name
              + "'; if this is a background-only workspace, add a signal with a patch");
    }
    return names.contains(name) ? name : name + "[0]";
  }

  /** Returns each sample's rates in a channel, counted from 0, at the values of all parameters. */
  public Map<String, double[]> samples(int channel, double[] values) {
    List<String> names = dataSets.parameterNames();
    if (channel < 0 || channel >= channels.size() || values.length != names.size()) {
      throw new BadInputException(
          "channel "
              + channel
              + " was asked for with "
              + Numbers.counted(values.length, "value")
              + "; give one from 0 to "
              + (channels.size() - 1)
              + ", with "
              + names.size());
    }
    ChannelShape shape = channels.get(channel);
    double[][] rates =
        shape.rates(
            shape.parameters().stream().mapToDouble(name -> values[names.indexOf(name)]).toArray());
    Map<String, double[]> samples = new LinkedHashMap<>();
    shape.samples.forEach(sample -> samples.put(sample, rates[samples.size()]));
    return samples;
  }

  /** Returns -2 ln L of a fit of this workspace, with the constants that pyhf keeps. */
  public double twiceNll(JointResult fit) {
    double sum = fit.statistic();
    for (FitResult channel : fit.sets()) {
      if (channel.method() != FitMethod.BAKER_COUSINS) {
        throw new BadInputException(
            "a fit by " + channel.method() + " has no Poisson likelihood; use bakercousins");
      }
      sum +=
          Arrays.stream(channel.bins())
              .mapToDouble(bin -> saturated(((Histogram) channel.data()).content(bin)))
              .sum();
    }
    for (ParameterSettings.Constraint constraint :
        fit.fitter().parameters().constraints().values()) {
      double variance = constraint.sigma() * constraint.sigma();
      sum +=
          constraint.isPoisson()
              ? saturated(constraint.value() / variance)
              : Math.log(2 * Math.PI * variance);
    }
    return sum;
  }

  /** Returns -2 ln of the Poisson probability of n at the mean n. */
  private static double saturated(double n) {
    return n == 0 ? 0 : 2 * (n - n * Math.log(n) + LogGamma.value(n + 1));
  }

  private static Histogram counts(Element data) {
    first(data, "bin");
    List<Element> items = data.items();
    for (Element count : items) {
      if (count.number() < 0) {
        throw count.refusal("the count is negative; mend it");
      }
    }
    return Histogram.of(
            Axis.uniform(items.size(), 0, items.size()),
            items.stream().mapToDouble(Element::number).toArray())
        .asCounts();
  }

  private static Map<String, Element> byName(Element list, String what) {
    first(list, what);
    Map<String, Element> byName = new TreeMap<>();
    for (Element item : list.items()) {
      if (byName.put(item.get("name").text(), item) != null) {
        throw item.refusal(
            "there is a second " + what + " " + item.get("name").text() + "; rename or remove one");
      }
    }
    return byName;
  }

  private static Element first(Element list, String what) {
    return list.items().stream()
        .findFirst()
        .orElseThrow(() -> list.refusal("there is no " + what + "; give at least one"));
  }
}
