"""Prints reference/language.json: what ROOT, RooFit and iminuit make of our models' spellings. The data are simulated."""
import json

import iminuit
import numpy as np
import ROOT
from iminuit.cost import ExtendedBinnedNLL
from scipy import stats

ROOT.RooMsgService.instance().setGlobalKillBelow(ROOT.RooFit.ERROR)
FORMULAS = """gaus(0)+pol1(3)
gaus
gausn
gausn(0)+expo(3)
landau(0)+pol0(3)
landaun
expo(0)*pol2(2)
gaus+[3]*x
gaus+pol1(3)
crystalball(0)+[5]
crystalballn(0)
breitwigner(0)+cheb2(3)
[0]*exp(-x/[1])
[1]*x+[0]+[2]*x**2
[A]*exp(-x/[tau])
[0]*TMath::Gaus(x,[1],[2])
[0]*TMath::Gaus(x,[1],[2],kTRUE)
[0]*TMath::Landau(x,[1],[2],1)
[0]*TMath::Landau([1]-x,0,[2])
[0]*TMath::BreitWigner(x,[1],[2])
[0]*TMath::Voigt(x-[1],[2],[3],5)
[0]*TMath::Poisson(x,[1])
[0]*TMath::Power(x,[1])/TMath::Gamma([2])
[0]*(1+TMath::Erf((x-[1])/(TMath::Sqrt2()*[2])))
[0]*TMath::LogNormal(x,[1],0,[2])
[0]*ROOT::Math::crystalball_function(x,[3],[4],[2],[1])
[0]*ROOT::Math::normal_cdf(x,[2],[1])+ROOT::Math::gaussian_pdf(x,[3],[4])
x ++ x*x ++ sin(x)
x<[0] ? [1]*x : [2]+sq(x)
(x>1 && x<=3)*[0]+(!(x>2) || x==5)*[1]
[0]*e^(-x/[1])+TMath::Pi()*fabs(x-[2])
TMath::Sign([0],x-2)+TMath::Max(x,[1])*TMath::ATan2(x,[2])+TMath::CosH(x/9)
[0]*TMath::Floor(x)+fmod(x,[1])+TMath::ASinH(x-[2])
[p0]*exp(-0.5*((x-[p1])/[p2])*((x-[p1])/[p2]))""".split("\n")
X = [0.3, 1.25, 2.5, 5]
VALUES = [1.7, 2.2, 0.6, 0.9, 2.4, -0.3]


def formula(text):
    f = ROOT.TF1("f", text, 0, 10)
    values = VALUES[: f.GetNpar()]
    f.SetParameters(np.array(values))
    return {"name": text, "parameters": values, "x": X, "values": [f.Eval(x) for x in X]}


def landau_gauss():
    """RooFFTConvPdf, integrated over the bins. Its buffer is wide, since Landau's tail would wrap around."""
    random = np.random.default_rng(1)
    energy = 30 + 3 * (stats.landau.rvs(size=20000, random_state=random) * np.pi / 2 + np.log(np.pi / 2))
    counts, edges = np.histogram(energy + random.normal(0, 4, energy.size), 70, (10, 80))
    x = ROOT.RooRealVar("x", "", 10, 80)
    x.setBins(70)
    x.setBins(400000, "cache")
    p = [ROOT.RooRealVar(n, "", v, v / 2, v * 2) for n, v in (("location", 30), ("scale", 3), ("sigma", 4))]
    landau = ROOT.RooLandau("landau", "", x, p[0], p[1])
    gauss = ROOT.RooGaussian("gauss", "", x, ROOT.RooFit.RooConst(0), p[2])
    folded = ROOT.RooFFTConvPdf("folded", "", x, landau, gauss)
    folded.setBufferFraction(1.5)
    data = ROOT.RooDataHist.from_numpy(counts.astype(float), [x], bins=[70], ranges=[(10, 80)])
    minimizer = ROOT.RooMinimizer(nll := folded.createNLL(data, IntegrateBins=1e-7, Offset=True))
    minimizer.setPrintLevel(-1)
    minimizer.setEps(1e-3)
    minimizer.migrad()
    minimizer.hesse()
    return {"edges": edges.tolist(), "counts": counts.tolist(), "values": {v.GetName(): [v.getVal(), v.getError()] for v in p}}


def yields():
    random = np.random.default_rng(2)
    counts, edges = np.histogram(np.append(random.normal(5, 0.4, 60), random.exponential(4, 300)), 40, (0, 10))

    def cumulative(x, ns, mean, sigma, nb, exponent):
        peak = stats.norm.cdf(x, mean, sigma)
        return ns * (peak - peak[0]) / (peak[-1] - peak[0]) + nb * np.expm1(exponent * x) / np.expm1(exponent * 10)

    fit = iminuit.Minuit(ExtendedBinnedNLL(counts, edges, cumulative), 60, 5, 0.4, 300, -0.25)
    fit.tol, fit.strategy = 1e-4, 2
    fit.migrad().hesse().minos()
    values = {n: [fit.values[n], fit.errors[n], fit.merrors[n].lower, fit.merrors[n].upper] for n in fit.parameters}
    return {"edges": edges.tolist(), "counts": counts.tolist(), "values": values}


origin = f"ROOT {ROOT.__version__} and iminuit {iminuit.__version__}, by stats/src/test/python/language.py"
print('{"origin": "%s", "cases": [' % origin)
print(",\n".join(json.dumps(formula(text)) for text in FORMULAS))
print('],\n"landauGauss": %s,\n"yields": %s}' % (json.dumps(landau_gauss()), json.dumps(yields())))
