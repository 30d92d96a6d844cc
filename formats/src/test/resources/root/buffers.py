"""Writes buffers.root, of simulated entries, and prints what ROOT reads back from it."""
import math
from array import array

import ROOT


def filled(h, fills, buffered=True):
    if buffered:
        h.SetBuffer(100)
    for fill in fills:
        h.Fill(*map(float, fill))
    return h


edges = array("d", [-math.inf, 0, 1, 2, math.inf])
with ROOT.TFile("buffers.root", "RECREATE") as out:
    growing = ROOT.TH1D("growing", "", 2, 0, 2)
    growing.SetCanExtend(ROOT.TH1.kAllAxes)
    for h in [
        filled(ROOT.TH1D("weighted", "", 2, 0, 2), [(0.5, 2), (0.5, 3), (1.5, -1), (7, 4)]),
        filled(ROOT.TH2D("plane", "", 2, 0, 0, 4, 0, 0), [(1.2, -8), (7.7, -1.5), (7, -2), (2, -5)]),
        filled(ROOT.TProfile("profile", "", 2, 0, 2, 0, 10), [(0.5, 2, 1), (0.5, 6, 3), (0.5, 50, 1)]),
        filled(growing, [(0.5,), (3.5,)]),
        filled(ROOT.TH2D("open", "", 4, edges, 1, 0, 1), [(-5, 0.5), (0.5, 0.5), (9, 0.5, 2), (math.inf, 0.5)], False),
        filled(ROOT.TProfile("open_profile", "", 4, edges), [(0.5, 1), (0.5, 3), (9, 7)], False),
    ]:
        out.WriteTObject(h)

with ROOT.TFile("buffers.root") as back:
    for key in back.GetListOfKeys():
        h = key.ReadObj()
        h.BufferEmpty()
        axes = [(a.GetXmin(), a.GetXmax()) for a in (h.GetXaxis(), h.GetYaxis())]
        cells = [(c, h.GetBinContent(c), h.GetBinError(c)) for c in range(h.GetNcells()) if h.GetBinContent(c)]
        print(h.GetName(), h.GetEntries(), axes, cells)
