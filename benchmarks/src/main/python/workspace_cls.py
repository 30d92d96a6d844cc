"""Times one asymptotic CLs value, at mu = 1, of a workspace with a patch: by pyhf, or by RooStats on the model that pyhf writes as XML.

Takes the program, the workspace, the patch set and the patch's name. Prints CLs and the seconds, without building the model.
"""

import json
import os
import subprocess
import sys
import tempfile
import time

import pyhf

program, path, patches, name = sys.argv[1:]
with open(path) as background, open(patches) as signals:
    workspace = pyhf.PatchSet(json.load(signals)).apply(pyhf.Workspace(json.load(background)), name)


def by_pyhf():
    model = workspace.model()
    data = workspace.data(model)
    begin = time.perf_counter()
    return float(pyhf.infer.hypotest(1.0, data, model)), time.perf_counter() - begin


def by_roostats():
    import ROOT
    from pyhf import writexml

    os.makedirs("config")
    os.makedirs("data")
    with open("model.xml", "wb") as xml:
        xml.write(writexml.writexml(workspace, "config", "data", "model"))
    subprocess.run([os.path.join(ROOT.gROOT.GetBinDir().Data(), "hist2workspace"), "model.xml"], check=True, capture_output=True)
    file = ROOT.TFile(f"config/model_combined_{workspace.measurement_names[0]}_model.root")
    space = file["combined"]
    ROOT.RooMsgService.instance().setGlobalKillBelow(ROOT.RooFit.FATAL)
    ROOT.RooStats.AsymptoticCalculator.SetPrintLevel(-1)
    ROOT.Math.MinimizerOptions.SetDefaultStrategy(0)
    signal = space["ModelConfig"]
    strength = signal.GetParametersOfInterest().first()
    none = signal.Clone("none")
    for config, value in ((none, 0), (signal, 1)):
        strength.setVal(value)
        config.SetSnapshot(ROOT.RooArgSet(strength))
    begin = time.perf_counter()
    calculator = ROOT.RooStats.AsymptoticCalculator(space["obsData"], none, signal)
    calculator.SetOneSided(True)
    calculator.SetQTilde(True)
    test = calculator.GetHypoTest()
    return test.NullPValue() / test.AlternatePValue(), time.perf_counter() - begin


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    print(*{"pyhf": by_pyhf, "RooStats": by_roostats}[program]())
