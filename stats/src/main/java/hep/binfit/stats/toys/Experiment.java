package hep.binfit.stats.toys;

/** What is done once for each toy: draw data, analyse them, and record what came out. */
@FunctionalInterface
public interface Experiment {
  /**
   * Runs one toy. Several threads call this at once, and all chance must come from {@link
   * Toy#random()}. A {@link hep.binfit.stats.BadInputException} fails this toy alone; any other
   * exception ends the run.
   */
  void run(Toy toy);
}
