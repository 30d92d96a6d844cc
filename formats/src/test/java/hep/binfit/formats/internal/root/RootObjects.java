package hep.binfit.formats.internal.root;

import static hep.binfit.formats.internal.root.Instance.array;
import static hep.binfit.formats.internal.root.Instance.list;
import static hep.binfit.formats.internal.root.Instance.named;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * ROOT's classes, cut down to the members that carry data and a few that must be stepped over. A
 * reader that went by ROOT's own layouts, and not by the file's records, would fail on them.
 */
final class RootObjects {
  private RootObjects() {}

  static Instance axis(String title, int bins, double low, double high) {
    return axis(title, bins, low, high, new double[0], Map.of());
  }

  static Instance axis(
      String title,
      int bins,
      double low,
      double high,
      double[] edges,
      Map<Integer, String> labels) {
    List<Instance> texts = new ArrayList<>();
    labels.keySet().stream()
        .sorted()
        .forEach(
            bin ->
                texts.add(
                    new Instance("TObjString", 1)
                        .base(Instance.root(bin))
                        .text("fString", labels.get(bin))));
    return new Instance("TAxis", 10)
        .base(named("axis", title))
        .integer("fNbins", bins)
        .number("fXmin", 'D', low)
        .number("fXmax", 'D', high)
        .object("fXbins", array('D', edges))
        .pointer("fLabels", texts.isEmpty() ? null : list("", texts));
  }

  /** Returns a TH1D from 0 to its number of bins, given all cells. */
  static Instance counts(String name, double... cells) {
    return histogram(
        "TH1D", name, cells, new double[0], axis("", cells.length - 2, 0, cells.length - 2));
  }

  static Instance histogram(
      String className, String name, double[] cells, double[] sumw2, Instance... axes) {
    return histogram(
        className, common(name, Arrays.stream(cells).sum(), sumw2, new double[0], axes), cells);
  }

  static Instance histogram(String className, Instance common, double[] cells) {
    return new Instance(className, 3).base(common).base(array(className.charAt(3), cells));
  }

  /** Returns the TH1 part of a histogram, with a fitted function of which there is no record. */
  static Instance common(
      String name, double entries, double[] sumw2, double[] buffer, Instance... axes) {
    Instance common =
        new Instance("TH1", 8)
            .base(named(name, "title of " + name))
            .base(new Instance("TAttLine", 2).number("fLineColor", 'S', 602).undescribed());
    for (int d = 0; d < 3; d++) {
      common.object("f" + "XYZ".charAt(d) + "axis", d < axes.length ? axes[d] : axis("", 1, 0, 1));
    }
    return common
        .number("fEntries", 'D', entries)
        .object("fSumw2", array('D', sumw2))
        .object("fFunctions", list("", List.of(unknown("TF1"))))
        .integer("fBufferSize", buffer.length)
        .counted("fBuffer", "fBufferSize", 'D', buffer);
  }

  /** Returns a profile of bins 1 wide from 0, given its fills as {x, y, weight}. */
  static Instance profile(int bins, int errorMode, double[]... fills) {
    double[][] sums = new double[4][bins + 2];
    for (double[] fill : fills) {
      int cell = (int) fill[0] + 1;
      sums[0][cell] += fill[2];
      sums[1][cell] += fill[2] * fill[2];
      sums[2][cell] += fill[2] * fill[1];
      sums[3][cell] += fill[2] * fill[1] * fill[1];
    }
    return new Instance("TProfile", 7)
        .base(histogram("TH1D", "profile", sums[2], sums[3], axis("", bins, 0, bins)))
        .object("fBinEntries", array('D', sums[0]))
        .integer("fErrorMode", errorMode)
        .object("fBinSumw2", array('D', sums[1]));
  }

  static Instance efficiency(Instance passed, Instance total) {
    return new Instance("TEfficiency", 2)
        .base(named("trigger", "trigger efficiency"))
        .container("fBeta_bin_params", "vector<pair<double,double> >")
        .pointer("fPassedHistogram", passed)
        .pointer("fTotalHistogram", total);
  }

  /**
   * Returns a graph with no errors, with those of x and y, or with x low, x high, y low, y high.
   */
  static Instance graph(String title, double[] x, double[] y, double[]... errors) {
    Instance graph =
        new Instance("TGraph", 4)
            .base(named("Graph", title))
            .integer("fNpoints", x.length)
            .counted("fX", "fNpoints", 'D', x)
            .counted("fY", "fNpoints", 'D', y);
    if (errors.length == 0) {
      return graph;
    }
    boolean symmetric = errors.length == 2;
    List<String> names =
        symmetric ? List.of("fEX", "fEY") : List.of("fEXlow", "fEXhigh", "fEYlow", "fEYhigh");
    Instance derived =
        new Instance(symmetric ? "TGraphErrors" : "TGraphAsymmErrors", 3).base(graph);
    for (int i = 0; i < errors.length; i++) {
      derived.counted(names.get(i), "fNpoints", 'D', errors[i]);
    }
    return derived;
  }

  static Instance stack(String name, Instance... histograms) {
    return new Instance("THStack", 2)
        .base(named(name, ""))
        .pointer("fHists", list("", List.of(histograms)));
  }

  static Instance multiGraph(String name, Instance... graphs) {
    return new Instance("TMultiGraph", 2)
        .base(named(name, ""))
        .pointer("fGraphs", list("", List.of(graphs)));
  }

  static Instance pad(String name, Instance... primitives) {
    Instance base =
        new Instance("TVirtualPad", 2)
            .base(Instance.root(0))
            .base(Instance.byHand("TQObject", out -> {}));
    return new Instance("TPad", 13)
        .base(base)
        .pointer("fPrimitives", list("", List.of(primitives)))
        .text("fName", name);
  }

  static Instance canvas(Instance... primitives) {
    return new Instance("TCanvas", 8)
        .base(pad("c1", primitives))
        .text("fDISPLAY", ":0")
        .undescribed();
  }

  static Instance unknown(String className) {
    return new Instance(className, 7).integer("fSecret", -1).undescribed();
  }
}
