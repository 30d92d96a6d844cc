package hep.binfit.samples.papers;

import hep.binfit.plots.internal.page.PlotFile;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.toys.Toys;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Reruns one paper's study, prints the paper's figures beside binfit's, and draws a plot. */
public final class Validate {
  private static final String USAGE =
      "usage: samples/validate almeida|algeri|dembinski|gagunashvili\n"
          + "           [--toys N] [--seed N] [--threads N] [--plot OUT.{png,svg,pdf}] [--force]\n"
          + "Reruns a paper's study. The plot is PAPER.png by default; --force replaces it.\n";

  private final Paper paper;
  private Toys toys;
  private Path plot;
  private boolean force;

  private Validate(String name, Iterator<String> options) {
    paper = paper(name);
    toys = Toys.of(paper.defaultToys());
    plot = Paths.get(name + ".png");
    while (options.hasNext()) {
      read(options.next(), options);
    }
  }

  /** Runs a study, and exits with 0 (done), 1 (the plot cannot be written) or 2 (bad usage). */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Arrays.asList(args), System.out, System.err));
  }

  static int run(List<String> args, PrintStream out, PrintStream err) {
    if (args.isEmpty() || args.contains("--help") || args.contains("-h")) {
      (args.isEmpty() ? err : out).print(USAGE);
      return args.isEmpty() ? 2 : 0;
    }
    Validate command;
    try {
      command = new Validate(args.get(0).toLowerCase(Locale.ROOT), args.listIterator(1));
    } catch (BadInputException | InvalidPathException e) {
      err.print("validate: " + e.getMessage() + "\n" + USAGE);
      return 2;
    }
    try {
      command.study(out, err);
      return 0;
    } catch (BadInputException e) {
      err.println("validate: " + e.getMessage());
      return 1;
    }
  }

  private void study(PrintStream out, PrintStream err) {
    PlotFile file = PlotFile.of(plot, force);
    Report report = new Report();
    paper.study(new Simulation(toys, err::println), report);
    out.print(paper.citation() + "\nSimulated data, " + toys + ". ");
    out.print("Brackets hold the Monte-Carlo error of the last digits.\n\n" + report);
    file.write(paper.plot(report).withNotes("", "Simulated data", toys.toString()));
    err.println("wrote " + plot);
  }

  private static Paper paper(String name) {
    switch (name) {
      case "almeida":
        return new Almeida();
      case "algeri":
        return new Algeri();
      case "dembinski":
        return new Dembinski();
      case "gagunashvili":
        return new Gagunashvili();
      default:
        throw new BadInputException("'" + name + "' is not a paper; give a first author");
    }
  }

  private void read(String option, Iterator<String> rest) {
    switch (option) {
      case "--toys":
        long count = number(option, rest);
        if (count < Simulation.FEWEST_TOYS) {
          throw new BadInputException("too few toys; give at least " + Simulation.FEWEST_TOYS);
        }
        toys = Toys.of(count).withSeed(toys.seed()).withThreads(toys.threads());
        break;
      case "--seed":
        toys = toys.withSeed(number(option, rest));
        break;
      case "--threads":
        long threads = number(option, rest);
        toys = toys.withThreads((int) Math.max(0, Math.min(threads, Integer.MAX_VALUE)));
        break;
      case "--plot":
        plot = Paths.get(value(option, rest));
        break;
      case "--force":
        force = true;
        break;
      default:
        throw new BadInputException("'" + option + "' is not an option");
    }
  }

  private static long number(String option, Iterator<String> rest) {
    String text = value(option, rest);
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(option + " takes a whole number, not '" + text + "'", e);
    }
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new BadInputException(option + " needs a value");
    }
    return rest.next();
  }
}
