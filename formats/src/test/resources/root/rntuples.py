"""Writes rntuples.root, of simulated entries, and rntuples.json, with the lossy fields as ROOT reads them."""
import json

import ROOT

ROOT.gInterpreter.Declare(r"""
using Type = ROOT::ENTupleColumnType;
using Fills = std::vector<std::function<void(int)>>;

template <class T, class F>
void add(ROOT::RNTupleModel& model, Fills& fills, const char* name, F value, std::function<void(ROOT::RField<T>&)> set = {}) {
  auto field = std::make_unique<ROOT::RField<T>>(name);
  if (set) set(*field);
  model.AddField(std::move(field));
  auto place = model.GetDefaultEntry().GetPtr<T>(name);
  fills.push_back([=](int i) { *place = value(i); });
}

template <class T> auto as(Type type) {
  return [=](ROOT::RField<T>& field) { field.SetColumnRepresentatives({{type}}); };
}

template <class T> void integers(ROOT::RNTupleModel& model, Fills& fills, const char* name) {
  add<T>(model, fills, name, [](int i) {
    return i == 0 ? std::numeric_limits<T>::min() : i == 1 ? std::numeric_limits<T>::max() : T(i); });
}

void write(TFile& file, const char* name, int compression) {
  auto model = ROOT::RNTupleModel::Create();
  Fills fills;
  auto wave = [](int i) { return 3 * std::sin(i); };
  auto list = [](int i) { return std::vector<float>(i % 4, i); };
  integers<std::int8_t>(*model, fills, "int8");
  integers<std::uint8_t>(*model, fills, "uint8");
  integers<std::int16_t>(*model, fills, "int16");
  integers<std::uint16_t>(*model, fills, "uint16");
  integers<std::int32_t>(*model, fills, "int32");
  integers<std::uint32_t>(*model, fills, "uint32");
  integers<std::int64_t>(*model, fills, "int64");
  integers<std::uint64_t>(*model, fills, "uint64");
  add<bool>(*model, fills, "third", [](int i) { return i % 3 == 0; });
  add<double>(*model, fills, "quarter", [](int i) { return i / 4.; });
  add<float>(*model, fills, "half", [](int i) { return std::sin(i) * std::pow(2, i % 44 - 27); }, [](auto& f) { f.SetHalfPrecision(); });
  add<float>(*model, fills, "truncated", wave, [](auto& f) { f.SetTruncated(13); });
  add<float>(*model, fills, "quantised", wave, [](auto& f) { f.SetQuantized(-3, 3.5, 11); });
  add<double>(*model, fills, "fine", wave, [](auto& f) { f.SetQuantized(-3, 3.5, 32); });
  add<float>(*model, fills, "changing", [](int i) { return i / 4.; }, [](auto& f) { f.SetColumnRepresentatives({{Type::kReal32}, {Type::kReal16}}); });
  add<std::vector<float>>(*model, fills, "list", list);
  add<std::vector<float>>(*model, fills, "list32", list, as<std::vector<float>>(compression ? Type::kSplitIndex32 : Type::kIndex32));
  add<std::vector<std::vector<float>>>(*model, fills, "nested", [=](int i) { return std::vector<std::vector<float>>(2, list(i)); });
  add<std::array<int, 2>>(*model, fills, "both", [](int i) { return std::array<int, 2>{i, -i}; });
  add<std::pair<int, std::string>>(*model, fills, "pair", [](int i) { return std::make_pair(i, std::string("text")); });
  add<std::optional<int>>(*model, fills, "odd", [](int i) { return i % 2 ? std::optional<int>(i) : std::nullopt; });
  model->AddProjectedField(std::make_unique<ROOT::RField<ROOT::RNTupleCardinality<std::uint32_t>>>("size"), [](const std::string&) { return "list"; });

  ROOT::RNTupleWriteOptions options;
  options.SetCompression(compression);
  options.SetEnablePageChecksums(compression != 0);
  options.SetInitialUnzippedPageSize(64);
  options.SetMaxUnzippedPageSize(256);
  auto writer = ROOT::RNTupleWriter::Append(std::move(model), name, file, options);
  auto updater = writer->CreateModelUpdater();
  for (int i = 0; i < 100; i++) {
    if (i == 45) {
      updater->BeginUpdate();
      auto late = updater->MakeField<double>("late");
      auto lateList = updater->MakeField<std::vector<float>>("late_list");
      updater->CommitUpdate();
      fills.push_back([=](int i) { *late = i; *lateList = list(i); });
    }
    for (auto& fill : fills) fill(i);
    writer->Fill();
    if (i == 9 || i == 79) writer->CommitCluster(i == 79);
    if (i == 79) {
      auto& changing = const_cast<ROOT::RFieldBase&>(writer->GetModel().GetConstField("changing"));
      ROOT::Internal::RFieldRepresentationModifier::SetPrimaryColumnRepresentation(changing, 1);
    }
  }
}

template <class T> std::vector<double> values(const char* field) {
  auto reader = ROOT::RNTupleReader::Open("zstd", "rntuples.root");
  auto view = reader->GetView<T>(field);
  std::vector<double> all;
  for (auto i : reader->GetEntryRange()) all.push_back(view(i));
  return all;
}
""")

with ROOT.TFile("rntuples.root", "RECREATE") as out:
    for name, compression in {"none": 0, "zlib": 101, "lzma": 201, "lz4": 404, "zstd": 505}.items():
        ROOT.write(out, name, compression)

lossy = {"half": "float", "truncated": "float", "quantised": "float", "fine": "double"}
with open("rntuples.json", "w") as out:
    rows = [f' "{name}": {json.dumps(list(ROOT.values[kind](name)))}' for name, kind in lossy.items()]
    out.write('{"source": "ROOT %s",\n%s\n}\n' % (ROOT.__version__, ",\n".join(rows)))
