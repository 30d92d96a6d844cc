package hep.binfit.benchmarks;

import java.io.IOException;
import java.util.Optional;

/** One side of a comparison. */
interface Contender {
  /** Returns what is missing on this machine to run it, if anything. */
  Optional<String> lack();

  /** Runs it. */
  Figure measure() throws IOException, InterruptedException;
}
