package hep.binfit.formats.internal.shard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What all shards of a run share: the program, the command, its options and its data. */
public final class RunSetup {
  /** The version of the shards written now. In version 1 the default tests were uncalibrated. */
  static final int VERSION = 2;

  final int version;
  final String program;
  final String command;
  final List<String> arguments;
  final List<SavedInput> inputs;

  /**
   * Describes a run.
   *
   * @param program binfit's version
   * @param arguments the options that decide the result, as --NAME=VALUE in order of name, then
   *     "--" and the other words
   * @param inputs what the command read, in order
   */
  public RunSetup(String program, String command, List<String> arguments, List<SavedInput> inputs) {
    this(VERSION, program, command, arguments, inputs);
  }

  RunSetup(
      int version,
      String program,
      String command,
      List<String> arguments,
      List<SavedInput> inputs) {
    this.version = version;
    this.program = program;
    this.command = command;
    this.arguments = Collections.unmodifiableList(new ArrayList<>(arguments));
    this.inputs = Collections.unmodifiableList(new ArrayList<>(inputs));
  }

  /** Returns binfit's version. */
  public String program() {
    return program;
  }

  /** Tells whether the toys were run with the calibrated tests as the defaults. */
  public boolean hasCalibratedDefaults() {
    return version > 1;
  }

  /** Returns the command's name. */
  public String command() {
    return command;
  }

  /** Returns the words after the command's name. */
  public List<String> arguments() {
    return arguments;
  }

  /** Returns what the command read, in order. */
  public List<SavedInput> inputs() {
    return inputs;
  }

  /** Returns a digest that equal set-ups share, wherever their files lay. */
  String identity() {
    List<String> parts = new ArrayList<>(withoutPaths());
    inputs.forEach(input -> parts.add(input.digest));
    parts.add(program);
    parts.add(command);
    if (hasCalibratedDefaults()) {
      parts.add(Integer.toString(version));
    }
    return Digests.of(parts);
  }

  /** Says how another set-up differs, in the form "this against that". */
  Optional<String> difference(RunSetup other) {
    if (!program.equals(other.program)) {
      return Optional.of("binfit " + program + " against " + other.program);
    }
    if (version != other.version) {
      return Optional.of(
          "the default tests of shard version " + version + " against " + other.version);
    }
    if (!command.equals(other.command)) {
      return Optional.of("the command " + command + " against " + other.command);
    }
    if (!withoutPaths().equals(other.withoutPaths())) {
      return Optional.of(lackedBy(other) + " against " + other.lackedBy(this));
    }
    for (int i = 0; i < Math.min(inputs.size(), other.inputs.size()); i++) {
      SavedInput mine = inputs.get(i);
      SavedInput theirs = other.inputs.get(i);
      if (!mine.digest.equals(theirs.digest)) {
        return Optional.of(
            mine.location.equals(theirs.location)
                ? "the data in " + mine.location + " changed between them"
                : "the data of " + mine.location + " against those of " + theirs.location);
      }
    }
    return identity().equals(other.identity()) ? Optional.empty() : Optional.of("other data");
  }

  RunSetup withoutContents() {
    return new RunSetup(
        version,
        program,
        command,
        arguments,
        inputs.stream().map(SavedInput::withoutContent).collect(Collectors.toList()));
  }

  private String lackedBy(RunSetup other) {
    List<String> mine = withoutPaths();
    List<String> theirs = other.withoutPaths();
    List<String> own =
        mine.stream().filter(word -> !theirs.contains(word)).collect(Collectors.toList());
    if (!own.isEmpty()) {
      return String.join(" ", own);
    }
    return mine.containsAll(theirs) ? String.join(" ", mine) : "no such option";
  }

  /** A batch system may give each job its own copy of a file. */
  private List<String> withoutPaths() {
    return arguments.stream().map(this::withoutPath).collect(Collectors.toList());
  }

  private String withoutPath(String word) {
    for (SavedInput input : inputs) {
      if (word.equals(input.location) || word.endsWith("=" + input.location)) {
        return word.substring(0, word.length() - input.location.length()) + "DATA";
      }
    }
    return word;
  }
}
