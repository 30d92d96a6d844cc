"""Writes strings.root, of simulated entries, and prints what TTree::Draw and RDataFrame select."""
import ROOT

ROOT.gInterpreter.Declare(r"""
struct Tagged { std::string label; TString name; };
void write() {
  const std::string texts[] = {"mu", "", "e+ e-", "mu", std::string(300, 'x'), "\u03bc", "Mu"};
  TFile file("strings.root", "RECREATE");
  TTree tree("tree", "");
  int i;
  char c[400];
  struct { int before; char s[400]; } list;
  std::string s;
  TString t;
  Tagged tagged;
  std::vector<float> v;
  std::vector<std::string> many;
  tree.Branch("i", &i);
  tree.Branch("c", c, "c/C", 1000);
  tree.Branch("list", &list, "before/I:s/C");
  tree.Branch("s", &s, 1000);
  tree.Branch("t", &t);
  tree.Branch("tagged", &tagged);
  tree.Branch("v", &v);
  tree.Branch("many", &many);
  auto model = ROOT::RNTupleModel::Create();
  auto ni = model->MakeField<int>("i");
  auto ns = model->MakeField<std::string>("s");
  auto nmany = model->MakeField<std::vector<std::string>>("many");
  auto ntuple = ROOT::RNTupleWriter::Append(std::move(model), "ntuple", file);
  for (i = 0; i < 100; i++) {
    t = tagged.name = *ns = tagged.label = s = texts[i % 7];
    strcpy(c, s.c_str());
    strcpy(list.s, c);
    *ni = list.before = i;
    v.assign(i % 3, i);
    *nmany = many = {s};
    tree.Fill();
    ntuple->Fill();
    if (i % 40 == 39) ntuple->CommitCluster();
  }
  tree.Write();
}""")
ROOT.write()

with ROOT.TFile("strings.root") as back:
    tree = back["tree"]
    for drawn, cut in [("i", f'{column}=="{text}"') for text in ("mu", "", "e+ e-", "x" * 300, "\u03bc")
                       for column in ("c", "list.s", "s", "t", "label", "name")] + [("v", 'c!="mu" && v>50')]:
        n = tree.Draw(drawn, cut, "goff")
        print(drawn, cut[:30], n, sum(tree.GetV1()[k] for k in range(n)))
for text in ("mu", "", "e+ e-", "x" * 300, "\u03bc"):
    kept = ROOT.RDataFrame("ntuple", "strings.root").Filter(f's=="{text}"')
    print("ntuple", text[:10], kept.Count().GetValue(), kept.Sum("i").GetValue())
