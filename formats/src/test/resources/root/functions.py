"""Writes functions.root, of simulated entries, and functions.json, with ROOT's values of each function."""
import json
from array import array

import ROOT

ROOT.gROOT.SetBatch()
ROOT.gRandom.SetSeed(16)
ROOT.gInterpreter.Declare("double compiled(double* x, double* p) { return p[0] + p[1] * x[0]; }")
kept = {}


def function(name, formula, values, names=(), ends=(0, 10), kind=ROOT.TF1):
    f = kind(name, formula, *ends)
    for i, value in enumerate(values):
        f.SetParameter(i, value)
    for i, parameter in enumerate(names):
        f.SetParName(i, parameter)
    return f


with ROOT.TFile("functions.root", "RECREATE") as out:
    h = ROOT.TH1D("h", "", 20, 0, 10)
    for _ in range(1000):
        h.Fill(ROOT.gRandom.Gaus(5, 1))
        h.Fill(ROOT.gRandom.Uniform(0, 10))
    h.Fit(function("both", "gaus(0)+pol1(3)", [200, 5, 1, 50, 0], ends=(1, 9)), "QLRI")
    h.Fit("gaus", "Q+", "", 4, 6)
    graph = ROOT.TGraph()
    for i in range(4):
        graph.AddPoint(i, 1 + 2 * i + i % 2)
    graph.Fit("pol1", "Q")
    out.WriteTObject(h)
    out.WriteTObject(graph, "graph")
    kept.update({"h/" + f.GetName(): f for f in h.GetListOfFunctions()})
    kept["graph/pol1"] = graph.GetFunction("pol1")

    held = function("held", "[0]*exp(-x/[1])+[2]+[3]*x", [10, 2, 0, 1])
    held.FixParameter(1, 2.5)
    held.FixParameter(2, 0)
    held.SetParLimits(0, 1, 100)
    normalised = function("normalised", "gaus", [3, 5, 2])
    normalised.SetNormalized(True)
    code = ROOT.TF1("code", ROOT.compiled, 0, 10, 2)
    code.SetParameters(1.5, 2.5)
    code.SetParNames("offset", "slope")
    for f in [
        held,
        normalised,
        code,
        function("named", "[0]+[1]*x+[2]*x*x+[3]*sin(x)+[4]/x+[5]*cos(x)", [1, 2, 3, 4, 5, 6], ["#sigma_{1}", "x", "exp", "a b", "a-b", "2nd"]),
        function("swapped", "[0]+[1]*x", [1, 2], ["mass [GeV]", "p0"]),
        function("skipping", "[0]+[2]*x", [1, 2, 3]),
        function("constant", "pol0", [7]),
        function("linear", "x ++ sin(x)", [2, 3]),
        function("library", "[0]*TMath::BreitWigner(x,[1],[2])+TMath::Exp(-x)*TMath::Pi()", [9, 4, 2]),
        function("landau1", "landau", [9, 4, 2]),
        function("unit", "gausn(0)+expo(3)", [9, 4, 2, 1, -0.5]),
        function("powers", "pol3(0)+[4]*x^2+[5]*x**3", [1, 2, 3, 4, 5, 6]),
        function("condition", "x<3 ? [0] : [1]*x", [1, 2]),
        function("plane", "xygaus", [5, 1, 2, 3, 4], ends=(0, 10, -1, 5), kind=ROOT.TF2),
    ]:
        out.WriteTObject(f)
        kept[f.GetName()] = f

    points = [[0.5, 1], [2.25, 2], [7, 3]]
    values = {path: [f.EvalPar(array("d", point), ROOT.nullptr) for point in points] for path, f in kept.items()}
    fitted = {path: [f.GetParameter(i) for i in range(f.GetNpar())] for path, f in kept.items()}

with open("functions.json", "w") as out:
    rows = [f' "{path}": ' + json.dumps({"parameters": fitted[path], "values": values[path]}) for path in kept]
    out.write('{"source": "ROOT %s", "points": %s, "functions": {\n%s\n}}\n' % (ROOT.__version__, points, ",\n".join(rows)))
