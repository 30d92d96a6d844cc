package hep.binfit.cli.internal.option;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** What follows one {@code --and}: a DATA, and its own options up to the next. */
public final class FurtherSet {
  static final String FLAG = "--and";

  @Mixin SetOptions options = new SetOptions();
  @Mixin public WindowOption window = new WindowOption();

  private @Nullable ParseResult parsed;

  /**
   * Takes a set's own words from the command line, and leaves those that hold for the whole fit.
   */
  static final class Splitter implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature
    public void consumeParameters(Stack<String> words, ArgSpec and, CommandSpec command) {
      if (words.isEmpty() || words.peek().startsWith("--")) {
        throw new ParameterException(
            command.commandLine(), "--and needs the next DATA; give it before that set's options");
      }
      String location = words.pop();
      FurtherSet set = new FurtherSet();
      CommandLine parser = new CommandLine(set).setExpandAtFiles(false);
      List<String> own = new ArrayList<>();
      Deque<String> others = new ArrayDeque<>();
      while (!words.isEmpty() && !words.peek().matches("(?s)--|--and(=.*)?")) {
        String word = words.pop();
        String name = word.split("=", 2)[0];
        OptionSpec option = parser.getCommandSpec().optionsMap().get(name);
        if (option == null
            || !command.optionsMap().containsKey(name)
            || ModelOptions.OF_PARAMETERS.contains(name)) {
          others.push(word);
        } else {
          own.add(word);
          if (word.equals(name) && option.arity().min() > 0) {
            if (words.isEmpty() || command.optionsMap().containsKey(words.peek())) {
              throw new ParameterException(
                  command.commandLine(),
                  name + " needs a value; give " + name + " " + option.paramLabel());
            }
            own.add(words.pop());
          }
        }
      }
      words.addAll(others);
      own.addAll(Arrays.asList("--", location));
      set.parsed = parser.parseArgs(own.toArray(new String[0]));
      List<FurtherSet> sets = new ArrayList<>(of(command));
      sets.add(set);
      and.setValue(sets);
    }
  }

  /**
   * Returns a command's further sets. A parse result does not list an option that has a consumer.
   */
  static List<FurtherSet> of(CommandSpec command) {
    OptionSpec and = command.findOption(FLAG);
    return and == null ? Collections.emptyList() : and.getValue();
  }

  ParseResult parsed() {
    return Objects.requireNonNull(parsed);
  }
}
