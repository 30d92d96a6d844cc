"""Writes roofit.root: the RooHists that RooFit plots for a few simulated events."""
from array import array

import ROOT

ROOT.gROOT.SetBatch()
x = ROOT.RooRealVar("x", "mass", 0, 4)
x.setBins(4)
w = ROOT.RooRealVar("w", "", -10, 10)
side = ROOT.RooCategory("side", "", {"left": -1, "right": 1})
plain = ROOT.RooDataSet("plain", "", {x, side})
weighted = ROOT.RooDataSet("weighted", "", {x, w}, WeightVar=w)
for i, (value, weight) in enumerate([(0.5, 2), (0.5, 0.5), (0.5, 1), (2.5, 3), (2.5, -1), (3.5, 1.5)]):
    x.setVal(value)
    side.setIndex(1 if i % 2 else -1)
    plain.add({x, side})
    weighted.add({x}, weight)


def plotted(data, **options):
    frame = x.frame()
    data.plotOn(frame, **options)
    return frame


unequal = ROOT.RooBinning(2, array("d", [0, 1, 4]))
fitted = plotted(plain)
flat = ROOT.RooUniform("flat", "", {x})
flat.plotOn(fitted)
frames = {
    "counts": plotted(plain),
    "narrow": plotted(plain, XErrorSize=0),
    "bare": plotted(plain, DataError=None),
    "unequal": plotted(plain, Binning=unequal),
    "weighted": plotted(weighted),
    "weighted_unequal": plotted(weighted, Binning=unequal),
    "rescaled": plotted(plain, Rescale=2.0),
    "asymmetry": plotted(plain, Asymmetry=side),
}
with ROOT.TFile("roofit.root", "RECREATE") as out:
    for name, frame in frames.items():
        out.WriteTObject(frame.getHist(), name)
    out.WriteTObject(fitted.residHist(), "residuals")
    out.WriteTObject(fitted.pullHist(), "pulls")
    out.WriteTObject(fitted, "frame")
