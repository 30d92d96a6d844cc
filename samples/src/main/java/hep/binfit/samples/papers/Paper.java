package hep.binfit.samples.papers;

import hep.binfit.plots.internal.figure.Figure;

/** The study of one paper. */
interface Paper {
  /** Returns the authors and the paper's title. */
  String citation();

  /** Returns the toys for each set-up in a full run. Slow set-ups take a share of them. */
  int defaultToys();

  /** Runs the toys, and enters the paper's figures and ours in the report's tables. */
  void study(Simulation simulation, Report report);

  /** Draws what {@link #study} entered. */
  Figure plot(Report report);
}
