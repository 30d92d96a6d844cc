package hep.binfit.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** What is compared with what. */
final class Rows {
  private Rows() {}

  static List<Row> all() {
    return Stream.of(
            peers(),
            limits(),
            fits(),
            others(),
            selections("tree"),
            selections("rntuple"),
            growth(),
            libraries())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> peers() {
    Contender root = new PeerFits("L", "g+p1");
    return List.of(
        new Row("root-g", "`g`; ROOT's L", javaFit("g"), new PeerFits("L", "g")),
        new Row("root-g+p1", "`g+p1`; ROOT's L", javaFit("g+p1"), root),
        new Row(
            "root-formula", "`g+p1` as a formula; ROOT's L", javaFit("g+p1", "formula=true"), root),
        new Row(
                "root-unstarted",
                "That formula without start values; ROOT's L with them",
                javaFit("g+p1", "formula=true", "started=false"),
                root)
            .checking(() -> Agreement.ofFormula("g+p1")),
        new Row(
            "root-dijet",
            "The dijet formula; ROOT's L",
            javaFit("dijet"),
            new PeerFits("L", "dijet")),
        new Row(
            "root-integral", "`g+p1`; ROOT's L I", javaFit("g+p1"), new PeerFits("L I", "g+p1")),
        new Row("roofit", "`g+p1`; RooFit", javaFit("g+p1"), new PeerFits("RooFit", "g+p1")),
        new Row(
            "iminuit",
            "`g+p1`; iminuit with numba",
            javaFit("g+p1"),
            new PeerFits("iminuit", "g+p1")));
  }

  private static List<Row> limits() {
    Jmh cls = Jmh.of(Workspaces.class, "cls");
    return List.of(
        new Row(
            "cls-pyhf", "One CLs of a published likelihood; pyhf", cls, new PeerCls("pyhf", false)),
        new Row(
            "cls-pyhf-command",
            "The whole command; pyhf's script",
            Jmh.of(Workspaces.class, "command"),
            new PeerCls("pyhf", true)),
        new Row("cls-roostats", "That CLs; RooStats", cls, new PeerCls("RooStats", false)));
  }

  private static List<Row> fits() {
    return List.of(
        aida("g"),
        aida("g+p1"),
        new Row(
                "aida-own",
                "A subclass of `AbstractIFunction` through `IFitter`; JAIDA's `chi2`",
                Jmh.of(AidaFits.class, "fitOwn", "model=g", "method=bakercousins").onJaida(),
                Jmh.of(AidaFits.class, "fitOwn", "model=g", "method=chi2").onJaida())
            .checking(() -> JaidaAgreement.ofOwnFunction()),
        new Row(
                "liwls-time",
                "`bern2` by `liwls`; by `bakercousins`",
                javaFit("bern2", "method=liwls", "started=false"),
                javaFit("bern2", "started=false"))
            .checking(Agreement::ofLinear),
        new Row("liwls-passes", "`bern2` by `liwls`; by JMinuit", Steps.LIWLS, Steps.JMINUIT),
        new Row(
                "unbinned",
                "`g` on 10^5 events through `IFitter`; JAIDA's `uml`",
                Jmh.of(UnbinnedFits.class, "fit", "method=unbinned").onJaida(),
                Jmh.of(UnbinnedFits.class, "fit", "method=uml").onJaida())
            .checking(() -> JaidaAgreement.ofUnbinned()),
        new Row(
            "starts",
            "`g+p1` with start values; without",
            javaFit("g+p1"),
            javaFit("g+p1", "started=false")));
  }

  private static List<Row> others() {
    return List.of(
        new Row(
                "scan",
                "The non-nested scan of 50 points; JMinuit at each point",
                Jmh.of(Scans.class, "binfit"),
                Jmh.of(Scans.class, "jminuit").onJaida())
            .checking(Agreement::ofScans),
        new Row("threads", "10^4 toys of `g` on 2 threads; on 1", toys(10_000, 2), toys(10_000, 1)),
        new Row(
                "xml",
                "Reading 30 MB of AIDA XML; JAIDA",
                read("binfit", 200),
                read("jaida", 200).onJaida())
            .checking(Agreement::ofReaders),
        new Row(
            "launch",
            "`java -version`; `./binfit fit` on a small file",
            Jmh.of(Launches.class, "java"),
            Jmh.of(Launches.class, "binfit")),
        new Row(
            "each",
            "That command; `--each` on 10,000 channels",
            Jmh.of(Launches.class, "binfit"),
            Jmh.of(Channels.class, "each")),
        new Row(
            "heap",
            "1000 x 1000 bins in a 512 MB heap, from cold: `g2+p0`; its formula",
            Jmh.of(Growth.Plane.class, "fit", "formula=false"),
            Jmh.of(Growth.Plane.class, "fit", "formula=true")));
  }

  private static List<Row> selections(String kind) {
    return Stream.of(false, true)
        .map(
            cpu ->
                new Row(
                        "cut-" + kind + (cpu ? "-cpu" : ""),
                        cpu
                            ? "The CPU time of those"
                            : "`./binfit show --cut` on 10^7 entries in 64 MB, ZSTD; uproot",
                        new SelectedEvents(kind, false, cpu),
                        new SelectedEvents(kind, true, cpu))
                    .checking(() -> SelectedEvents.check(kind)))
        .toList();
  }

  private static List<Row> growth() {
    return Stream.of(
            tenfold(
                "bins",
                "`g+p1` on 10^5 bins; on 10^6",
                sized(Growth.Bins.class, 100_000),
                sized(Growth.Bins.class, 1_000_000)),
            tenfold(
                "events",
                "`g` on 10^5 events; on 10^6",
                sized(Growth.Events.class, 100_000),
                sized(Growth.Events.class, 1_000_000)),
            tenfold("toys", "10^3 toys on 1 thread; 10^4", toys(1000, 1), toys(10_000, 1)),
            tenfold(
                "sets",
                "A simultaneous fit of 10 histograms, with its p-value; of 100",
                sized(Growth.Sets.class, 10),
                sized(Growth.Sets.class, 100)),
            tenfold(
                "most-sets",
                "Of 50; of 500, with 1502 parameters",
                sized(Growth.Sets.class, 50),
                sized(Growth.Sets.class, 500)),
            tenfold("file", "Reading 3 MB; 30 MB", read("binfit", 20), read("binfit", 200)))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> libraries() {
    return List.of(
        new Row(
            "library-cholesky",
            "Cholesky solve of 5 x 5; Hipparchus",
            Jmh.of(Factorisations.class, "binfit"),
            Jmh.of(Factorisations.class, "hipparchus")),
        new Row(
            "library-quadrature",
            "A formula and its derivatives over 100 bins; Hipparchus",
            Jmh.of(Integrals.class, "binfit"),
            Jmh.of(Integrals.class, "hipparchus")));
  }

  private static Row aida(String model) {
    return new Row(
            "aida-" + model,
            "`" + model + "` through `IFitter`; JAIDA's `chi2`",
            Jmh.of(AidaFits.class, "fit", "model=" + model, "method=bakercousins").onJaida(),
            Jmh.of(AidaFits.class, "fit", "model=" + model, "method=chi2").onJaida())
        .checking(() -> JaidaAgreement.ofChiSquare(model));
  }

  private static List<Row> tenfold(String name, String work, Jmh small, Jmh large) {
    return List.of(
        new Row("growth-" + name, work, small, large),
        new Row(
            "growth-" + name + "-memory",
            "The bytes that those allocate",
            small.allocation(),
            large.allocation()));
  }

  private static Jmh javaFit(String model, String... options) {
    return Jmh.of(
        JavaFits.class,
        "fit",
        Stream.concat(Stream.of("model=" + model), Stream.of(options)).toArray(String[]::new));
  }

  private static Jmh sized(Class<?> type, int size) {
    return Jmh.of(type, "fit", "size=" + size);
  }

  private static Jmh toys(int toys, int threads) {
    return Jmh.of(ToyRuns.class, "run", "toys=" + toys, "threads=" + threads);
  }

  private static Jmh read(String reader, int histograms) {
    return Jmh.of(XmlReads.class, reader, "histograms=" + histograms);
  }
}
