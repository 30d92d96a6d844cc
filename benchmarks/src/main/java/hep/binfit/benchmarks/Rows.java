package hep.binfit.benchmarks;

import static hep.binfit.benchmarks.Target.atLeast;
import static hep.binfit.benchmarks.Target.atMost;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What is compared with what. */
final class Rows {
  private Rows() {}

  static List<Row> all() {
    return Stream.of(
            fits(), others(), selections("tree"), selections("rntuple"), growth(), libraries())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> fits() {
    return List.of(
        aida("g", 10),
        aida("g+p1", 15),
        new Row(
                "aida-own",
                "A subclass of `AbstractIFunction` through `IFitter`; JAIDA's `chi2`",
                Jmh.of(AidaFits.class, "fitOwn", "model=g", "method=bakercousins").onJaida(),
                Jmh.of(AidaFits.class, "fitOwn", "model=g", "method=chi2").onJaida(),
                atLeast(1))
            .checking(() -> JaidaAgreement.ofOwnFunction()),
        iminuit("g"),
        iminuit("g+p1"),
        formula("g"),
        formula("g+p1"),
        new Row(
                "liwls-time",
                "`bern2` by `liwls`; by `bakercousins`",
                javaFit("bern2", "method=liwls", "started=false"),
                javaFit("bern2", "started=false"),
                atLeast(1))
            .checking(Agreement::ofLinear),
        new Row(
            "liwls-passes",
            "`bern2` by `liwls`; by JMinuit",
            Steps.LIWLS,
            Steps.JMINUIT,
            atLeast(1)),
        new Row(
                "unbinned",
                "`g` on 10^5 events through `IFitter`; JAIDA's `uml`",
                Jmh.of(UnbinnedFits.class, "fit", "method=unbinned").onJaida(),
                Jmh.of(UnbinnedFits.class, "fit", "method=uml").onJaida(),
                atLeast(5))
            .checking(() -> JaidaAgreement.ofUnbinned()),
        new Row(
            "starts",
            "`g+p1` with start values; without",
            javaFit("g+p1"),
            javaFit("g+p1", "started=false"),
            Target.NONE));
  }

  private static List<Row> others() {
    return List.of(
        new Row(
                "scan",
                "The non-nested scan of 50 points; JMinuit at each point",
                Jmh.of(Scans.class, "binfit"),
                Jmh.of(Scans.class, "jminuit").onJaida(),
                atLeast(10))
            .checking(Agreement::ofScans),
        new Row(
            "threads",
            "10^4 toys of `g` on 2 threads; on 1",
            toys(10_000, 2),
            toys(10_000, 1),
            atLeast(1.7)),
        new Row(
                "xml",
                "Reading 30 MB of AIDA XML; JAIDA",
                read("binfit", 200),
                read("jaida", 200).onJaida(),
                atLeast(2))
            .checking(Agreement::ofReaders),
        new Row(
            "launch",
            "`./binfit fit` on a small file; `java -version`",
            Jmh.of(Launches.class, "binfit"),
            Jmh.of(Launches.class, "java"),
            atMost(10)),
        new Row(
            "heap",
            "1000 x 1000 bins in a 512 MB heap, from cold: `g2+p0`; its formula",
            Jmh.of(Growth.Plane.class, "fit", "formula=false"),
            Jmh.of(Growth.Plane.class, "fit", "formula=true"),
            Target.NONE));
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
                        new SelectedEvents(kind, true, cpu),
                        cpu ? Target.NONE : atLeast(1))
                    .checking(() -> SelectedEvents.check(kind)))
        .toList();
  }

  private static List<Row> growth() {
    List<Row> rows = new ArrayList<>();
    rows.addAll(
        tenfold(
            "bins",
            "`g+p1` on 10^6 bins; on 10^5",
            sized(Growth.Bins.class, 1_000_000),
            sized(Growth.Bins.class, 100_000)));
    rows.addAll(
        tenfold(
            "events",
            "`g` on 10^6 events; on 10^5",
            sized(Growth.Events.class, 1_000_000),
            sized(Growth.Events.class, 100_000)));
    rows.addAll(tenfold("toys", "10^4 toys on 1 thread; 10^3", toys(10_000, 1), toys(1000, 1)));
    rows.addAll(tenfold("file", "Reading 30 MB; 3 MB", read("binfit", 200), read("binfit", 20)));
    return rows;
  }

  private static List<Row> libraries() {
    return List.of(
        new Row(
            "library-cholesky",
            "Cholesky solve of 5 x 5; Hipparchus",
            Jmh.of(Factorisations.class, "binfit"),
            Jmh.of(Factorisations.class, "hipparchus"),
            Target.NONE),
        new Row(
            "library-quadrature",
            "A formula and its derivatives over 100 bins; Hipparchus",
            Jmh.of(Integrals.class, "binfit"),
            Jmh.of(Integrals.class, "hipparchus"),
            Target.NONE));
  }

  private static Row aida(String model, double times) {
    return new Row(
            "aida-" + model,
            "`" + model + "` through `IFitter`; JAIDA's `chi2`",
            Jmh.of(AidaFits.class, "fit", "model=" + model, "method=bakercousins").onJaida(),
            Jmh.of(AidaFits.class, "fit", "model=" + model, "method=chi2").onJaida(),
            atLeast(times))
        .checking(() -> JaidaAgreement.ofChiSquare(model));
  }

  private static Row iminuit(String model) {
    return new Row(
        "iminuit-" + model,
        "`" + model + "` through the Java API; iminuit",
        javaFit(model),
        new Iminuit(model),
        atLeast(20));
  }

  private static Row formula(String model) {
    return new Row(
            "formula-" + model,
            "`" + model + "` as a formula; as named shapes",
            javaFit(model, "sampling=center", "formula=true"),
            javaFit(model, "sampling=center"),
            atMost(3))
        .checking(() -> Agreement.ofFormula(model));
  }

  private static List<Row> tenfold(String name, String work, Jmh large, Jmh small) {
    return List.of(
        new Row("growth-" + name, work, large, small, atMost(12)),
        new Row(
            "growth-" + name + "-memory",
            "The bytes that those allocate",
            large.allocation(),
            small.allocation(),
            atMost(12)));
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
