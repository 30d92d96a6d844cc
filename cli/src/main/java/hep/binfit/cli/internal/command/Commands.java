package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.stats.internal.text.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and their parsers. */
public final class Commands {

  private static final Map<String, Class<? extends Subcommand>> BY_NAME = new LinkedHashMap<>();

  // In the order of the help.
  static {
    BY_NAME.put("ls", ListCommand.class);
    BY_NAME.put("show", ShowCommand.class);
    BY_NAME.put("convert", ConvertCommand.class);
    BY_NAME.put("fit", FitCommand.class);
    BY_NAME.put("gof", GofCommand.class);
    BY_NAME.put("compare", CompareCommand.class);
    BY_NAME.put("study", StudyCommand.class);
    BY_NAME.put("merge", MergeCommand.class);
    BY_NAME.put("search", SearchCommand.class);
    BY_NAME.put("upper-limit", UpperLimitCommand.class);
    BY_NAME.put("completion", CompletionCommand.class);
  }

  private Commands() {}

  public static boolean has(String name) {
    return BY_NAME.containsKey(name);
  }

  /** Returns one command's parser. Building only this one keeps the start short. */
  public static CommandLine parser(String name) {
    if (!has(name)) {
      throw new UsageException(
          Objects.toString(Spelling.unknown("command", name, BY_NAME.keySet()).getMessage()));
    }
    return configured(new CommandLine(BY_NAME.get(name)).setCommandName("binfit " + name));
  }

  /** Returns the tree of all commands, for the help and for completion. */
  public static CommandLine all() {
    CommandSpec top = CommandSpec.create().name("binfit");
    top.addOption(OptionSpec.builder("-h", "--help").description("Print this help.").build());
    top.addOption(OptionSpec.builder("-V", "--version").description("Print the version.").build());
    top.usageMessage()
        .customSynopsis("binfit COMMAND [OPTIONS]")
        .description("Histogram fits, tests, searches and upper limits.")
        .footer(
            "'binfit COMMAND --help' lists a command's options, with examples.",
            "Exit status: 0 done, 1 bad input, 2 bad usage, 3 no valid result.");
    CommandLine all = new CommandLine(top);
    BY_NAME.forEach(all::addSubcommand);
    return configured(all);
  }

  /** Returns a parser's help, as plain text. */
  public static String help(CommandLine parser) {
    return parser.getSubcommands().isEmpty()
        ? HelpPage.of(parser)
        : parser.setUsageHelpWidth(HelpPage.WIDTH).getUsageMessage(Help.Ansi.OFF);
  }

  private static CommandLine configured(CommandLine parser) {
    // A word that starts with @ is a file's name, not a file of further words.
    return parser.setExpandAtFiles(false);
  }
}
