"""Writes selections.tsv: selections on the corpus's trees, by uproot, awkward and NumPy.

Takes the corpus's folder. Each line has DATA, a definition, a cut, a weight and bins as binfit takes
them, then the events that passed and the contents, from the same selection written in Python.
"""
import sys

import awkward as ak
import numpy as np
import uproot

lines = []


def tree(data, *names):
    file, path = data.split(":")
    arrays = uproot.open(f"{sys.argv[1]}/root/{file}")[path].arrays(list(names))
    return data, ak.values_astype(arrays, np.float64)


def add(data, define, cut, weight, bins, keep, columns, weights=1.0):
    *values, keep = ak.broadcast_arrays(*columns, weights, keep)
    passed = ak.sum(keep if keep.ndim == 1 else ak.any(keep, axis=1))
    *xs, w = (ak.to_numpy(ak.ravel(v[keep])) for v in values)
    edges = [np.linspace(float(lo), float(hi), int(n) + 1) for n, lo, hi in (b.split(":") for b in bins.split())]
    inside = np.all([x < e[-1] for x, e in zip(xs, edges)], axis=0)  # NumPy closes its last bin
    contents, _ = np.histogramdd([x[inside] for x in xs], edges, weights=w[inside])
    numbers = " ".join(repr(float(c)).removesuffix(".0") for c in contents.ravel())
    lines.append("\t".join([data, define, cut, weight, bins, str(passed), numbers]))


d, t = tree("cms-Zmumu-zstd.root:events", "M", "Q1", "Q2", "pt1", "pt2", "eta1", "eta2", "phi1", "phi2")
add(d + "/M", "", "Q1 != Q2 && pt1 > 20 && pt2 > 20", "", "12:60:120", (t.Q1 != t.Q2) & (t.pt1 > 20) & (t.pt2 > 20), [t.M])
mass = np.sqrt(2 * t.pt1 * t.pt2 * (np.cosh(t.eta1 - t.eta2) - np.cos(t.phi1 - t.phi2)))
add(d + "/mass", "mass=sqrt(2*pt1*pt2*(cosh(eta1-eta2)-cos(phi1-phi2)))", "abs(eta1) < 1 || abs(eta2) < 1", "", "10:80:100",
    (abs(t.eta1) < 1) | (abs(t.eta2) < 1), [mass])
add(d + "/max(pt1,pt2),pt1/pt2", "", "!(M < 70)", "Q1 > 0 ? 2 : 0.5", "4:20:60 3:0.4:1.6", ~(t.M < 70),
    [np.maximum(t.pt1, t.pt2), t.pt1 / t.pt2], ak.where(t.Q1 > 0, 2, 0.5))

d, t = tree("hsimple-5.34.root:ntuple", "px", "py", "pz", "random")
add(d + "/px", "", "px*px + py^2 < 4 && random > 0.25", "exp(-pz)", "8:-2:2", (t.px**2 + t.py**2 < 4) & (t.random > 0.25), [t.px], np.exp(-t.pz))

d, t = tree("rntuple.root:Staff", "Age", "Cost", "Children", "Service")
add(d + "/Cost", "", "Children == 0 && Age - Service < 30", "", "10:0:20000", (t.Children == 0) & (t.Age - t.Service < 30), [t.Cost])

d, t = tree("HZZ-lz4.root:events", "NMuon", "Muon_Px", "Muon_Py", "Muon_Iso", "Muon_Charge", "Jet_E", "Jet_ID", "MET_px", "EventWeight")
pt = np.sqrt(t.Muon_Px**2 + t.Muon_Py**2)
define = "pt=sqrt(Muon_Px^2+Muon_Py^2)"
add(d + "/pt", define, "Muon_Iso < 1", "", "10:0:200", t.Muon_Iso < 1, [pt])
add(d + "/Muon_Px", define, "pt > 30 && MET_px > 0", "EventWeight*Muon_Charge", "8:-100:100", (pt > 30) & (t.MET_px > 0), [t.Muon_Px], t.EventWeight * t.Muon_Charge)
add(d + "/MET_px", "", "Jet_E > 100 && Jet_ID", "", "8:-100:100", (t.Jet_E > 100) & (t.Jet_ID != 0), [t.MET_px])
one, two = t[t.NMuon > 0], t[t.NMuon > 1]
add(d + "/Muon_Px[0]", "", "NMuon > 0", "EventWeight", "8:-100:100", one.NMuon > 0, [one.Muon_Px[:, 0]], one.EventWeight)
add(d + "/pt[1]", define, "NMuon > 1 && Muon_Charge[0] != Muon_Charge[1]", "", "10:0:100", two.Muon_Charge[:, 0] != two.Muon_Charge[:, 1], [pt[t.NMuon > 1][:, 1]])
add(d + "/Jet_E", define, "pt[0] > 50", "", "10:0:500", pt[t.NMuon > 0][:, 0] > 50, [one.Jet_E])
add(d + "/Muon_Py", "", "Muon_Px < Muon_Px[0]", "", "8:-100:100", one.Muon_Px < one.Muon_Px[:, 0], [one.Muon_Py])

t = uproot.open(f"{sys.argv[1]}/root/cms-Zmumu-zlib.root")["events"].arrays(["Type", "M", "Q1", "Q2"])
d = "cms-Zmumu-zlib.root:events/M"
add(d, "", 'Type=="TT"', "", "12:60:120", t.Type == "TT", [t.M])
add(d, "both=Type=='GG'", "Type != 'TT' && Q1 != Q2", "both ? 1 : 0.5", "12:60:120", (t.Type != "TT") & (t.Q1 != t.Q2), [t.M], ak.where(t.Type == "GG", 1, 0.5))

t = uproot.open(f"{sys.argv[1]}/root/rntuple.root")["Staff"].arrays(["Nation", "Division", "Age"])
add("rntuple.root:Staff/Age", "", 'Nation=="CH" || Division=="PS"', "", "10:20:70", (t.Nation == "CH") | (t.Division == "PS"), [t.Age])

with open("selections.tsv", "w") as out:
    out.write(f"# Written by selections.py with uproot {uproot.__version__}.\n" + "\n".join(lines) + "\n")
