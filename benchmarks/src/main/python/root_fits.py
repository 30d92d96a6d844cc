"""Times ROOT's likelihood fits with their errors: TH1::Fit with the option L or "L I", or RooFit. The loop is compiled C++.

Takes the way and the model. Reads rows of numbers: the start values, the edges, then each histogram's counts.
Prints each histogram's fitted values, then the seconds that a fit takes.
"""

import sys

import numpy as np
import ROOT
from rounds import fastest

way, model = sys.argv[1:]
start, edges, *contents = (np.array(line.split(), dtype=float) for line in sys.stdin)
FORMULAS = {
    "g": "gaus(0)",
    "g+p1": "gaus(0)+pol1(3)",
    "dijet": "[0]*(1-x/13000)^[1]/(x/13000)^([2]+[3]*log(x/13000))",
}

ROOT.RooMsgService.instance().setGlobalKillBelow(ROOT.RooFit.ERROR)
ROOT.gInterpreter.Declare("""
#pragma cling optimize(3)
using Row = std::vector<double>;
Row fitTF1(TH1D &h, TF1 &f, const Row &start, const char *option) {
  f.SetParameters(start.data());
  for (size_t k = 0; k < start.size(); k++) f.SetParError(k, 0);
  h.Fit(&f, option);
  return Row(f.GetParameters(), f.GetParameters() + start.size());
}
Row fitPdf(RooDataHist &h, RooAbsPdf &f, RooArgList &p, const Row &start) {
  Row values;
  for (size_t k = 0; k < start.size(); k++) static_cast<RooRealVar &>(p[k]).setVal(start[k]);
  f.fitTo(h, RooFit::PrintLevel(-1));
  for (auto *one : p) values.push_back(static_cast<RooRealVar *>(one)->getVal());
  return values;
}
double secondsTF1(std::vector<TH1D> &all, TF1 &f, const Row &start, const char *option) {
  TStopwatch watch;
  for (auto &h : all) fitTF1(h, f, start, option);
  return watch.RealTime() / all.size();
}
double secondsPdf(std::vector<RooDataHist *> &all, RooAbsPdf &f, RooArgList &p, const Row &start) {
  TStopwatch watch;
  for (auto *h : all) fitPdf(*h, f, p, start);
  return watch.RealTime() / all.size();
}
""")

ROOT.TH1.AddDirectory(False)
histograms = ROOT.std.vector["TH1D"]()
for counts in contents:
    histogram = ROOT.TH1D("h", "", len(counts), edges[0], edges[-1])
    histogram.SetContent(np.concatenate(([0], counts, [0])))
    histogram.SetEntries(counts.sum())
    histograms.push_back(histogram)

if way == "RooFit":
    width, span = edges[1] - edges[0], edges[-1] - edges[0]
    space = ROOT.RooWorkspace()
    space.factory(f"Gaussian::peak(x[{edges[0]},{edges[-1]}],mean[0,-5,5],sigma[1,0.1,5])")
    pdf = space.factory("SUM::model(ns[1,0,1e5]*peak,nb[1,0,1e5]*Polynomial::line(x,{slope[0,-0.2,0.2]}))")
    parameters = ROOT.RooArgList(*(space[name] for name in ("ns", "mean", "sigma", "nb", "slope")))
    area = (2 * np.pi) ** 0.5 / width
    begin = ROOT.Row([start[0] * start[2] * area, start[1], start[2], start[3] * span / width, start[4] / start[3]])
    kept = [ROOT.RooDataHist("d", "", [space["x"]], Import=histogram) for histogram in histograms]
    data = ROOT.std.vector["RooDataHist*"](kept)
    for one in kept:
        ns, mean, sigma, nb, slope = ROOT.fitPdf(one, pdf, parameters, begin)
        print(ns / sigma / area, mean, sigma, nb * width / span, slope * nb * width / span)
    print(fastest(lambda: ROOT.secondsPdf(data, pdf, parameters, begin), len(histograms)))
else:
    # Q: quiet. N: keep no copy of the function. B: keep the start values of a predefined function.
    function, begin, option = ROOT.TF1("f", FORMULAS[model], edges[0], edges[-1]), ROOT.Row(start), way + " Q N B"
    for histogram in histograms:
        print(*ROOT.fitTF1(histogram, function, begin, option))
    print(fastest(lambda: ROOT.secondsTF1(histograms, function, begin, option), len(histograms)))
