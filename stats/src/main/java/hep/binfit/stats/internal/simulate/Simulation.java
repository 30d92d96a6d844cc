package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.toys.RandomStream;
import java.util.List;
import java.util.function.Function;

/** How data like the observed ones are drawn about any expectations. */
public final class Simulation {
  public final String description;
  public final List<Warning> doubts;

  /** Takes an expectation for every bin, NaN outside the fit, and gives a source of data. */
  public final Function<double[], Function<RandomStream, Data>> around;

  public Simulation(
      String description,
      List<Warning> doubts,
      Function<double[], Function<RandomStream, Data>> around) {
    this.description = description;
    this.doubts = doubts;
    this.around = around;
  }
}
