package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.PlotOptions;
import picocli.CommandLine.Mixin;

/**
 * A command whose result can be drawn. It claims the plot before its work, and writes it after
 * printing, so that a plot that fails loses no result.
 */
abstract class PlottingCommand extends Subcommand {
  @Mixin PlotOptions plot = new PlotOptions();

  /** Takes the defaults of binfit 0.1.0, whose shards hold toys of the uncalibrated statistics. */
  void useUncalibratedDefaults() {}
}
