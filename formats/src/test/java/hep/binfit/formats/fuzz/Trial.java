package hep.binfit.formats.fuzz;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.MatrixFile;
import hep.binfit.formats.Meaning;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.formats.internal.report.FunctionOptions;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Uses one damaged file as a user would. Anything but a result or a clear refusal is thrown. */
final class Trial {
  private static final String NAME = "mutant";
  private static final int MOST_OBJECTS = 14;
  private static final int MOST_COLUMNS = 9;
  private static final String SIGNS = "()[]`,/*?!:-=&9 ";
  private static final List<String> EXPRESSIONS =
      List.of(
          "%s",
          "`%s` > 1",
          "`%s`[1] != `%s`[0]",
          "sqrt(`%s`)/`%s`",
          "defined",
          "defined[2] + `%s`",
          "`%s` ? 1 : `%s`");

  private final Seed.Mutant mutant;
  private final Random random;
  int results;
  int refusals;

  Trial(Seed.Mutant mutant, Random random) {
    this.mutant = mutant;
    this.random = random;
  }

  /** Reads the file in every way that its seed's name calls for. */
  void readAs(String seed, Path folder) throws IOException {
    read();
    if (seed.endsWith(".csv")) {
      readAsMatrix(folder);
    } else if (seed.equals("workspace.json")) {
      readAsWorkspace();
    } else if (seed.equals("patchset.json")) {
      readAsPatch(folder);
    }
  }

  private void read() {
    attempt(
        "",
        () -> {
          try (DataFile file = DataFile.open(NAME, mutant.bytes())) {
            for (StoredObject object : some(file.objects(), StoredObject::path, MOST_OBJECTS)) {
              attempt(object.path(), () -> read(file, object));
            }
          }
        });
  }

  private void readAsMatrix(Path folder) throws IOException {
    Path file = Files.write(folder.resolve(NAME), mutant.bytes());
    attempt("", () -> results += MatrixFile.read(file).length > 0 ? 1 : 0);
  }

  private void readAsWorkspace() {
    attempt("", () -> use(WorkspaceFile.read(NAME, mutant.bytes())));
  }

  private void readAsPatch(Path folder) throws IOException {
    Path file = Files.write(folder.resolve(NAME), mutant.bytes());
    byte[] sound = MadeSeeds.WORKSPACE.getBytes(StandardCharsets.UTF_8);
    attempt("", () -> use(WorkspaceFile.read("sound", sound).withPatch(file)));
  }

  private void use(WorkspaceFile file) {
    results += file.toJson().isEmpty() ? 0 : file.workspace().dataSets().sets().size();
  }

  private void read(DataFile file, StoredObject object) {
    attempt(object.path(), () -> file.functions(object).forEach(FunctionOptions::orRemark));
    List<Column> columns = new ArrayList<>(file.columns(object));
    columns.removeIf(column -> !column.isReadable());
    for (Column column : some(columns, Column::name, MOST_COLUMNS)) {
      ReadOptions options =
          random.nextBoolean()
              ? ReadOptions.NONE
              : ReadOptions.NONE.withBins(Axis.uniform(5, 0, 100));
      String weight = Mutations.pick(columns, random).name();
      read(
          file,
          object,
          "/" + column.name(),
          random.nextInt(4) == 0 ? options.withWeight(weight) : options);
      if (random.nextInt(3) == 0) {
        ReadOptions selected =
            options.withDefinition("defined", expression(columns)).withCut(expression(columns));
        read(
            file,
            object,
            "/" + expression(columns),
            random.nextBoolean() ? selected : selected.withWeight(expression(columns)));
      }
    }
    List<Column> others = new ArrayList<>(file.columns(object));
    others.removeIf(Column::isReadable);
    for (Column other : some(others, Column::name, MOST_COLUMNS)) {
      read(file, object, "/`" + other.name() + "`=='mu'", ReadOptions.NONE);
    }
    attempt("", () -> file.paths(misspelt(object.path() + "*")));
    if (object.kind().isReadable()
        && (object.kind() != Kind.TREE || !file.format().equals("ROOT"))) {
      read(file, object, "", ReadOptions.NONE);
      if (random.nextInt(4) == 0) {
        read(
            file,
            object,
            "",
            ReadOptions.NONE.withMeaning(Mutations.pick(List.of(Meaning.values()), random)));
      }
    }
  }

  private void read(DataFile file, StoredObject object, String column, ReadOptions options) {
    attempt(
        object.path(),
        () -> {
          file.read(object.path() + column, options).toString();
          results++;
        });
  }

  private String expression(List<Column> columns) {
    return misspelt(
        String.format(
            Mutations.pick(EXPRESSIONS, random),
            Mutations.pick(columns, random).name(),
            Mutations.pick(columns, random).name()));
  }

  /** Returns a text as it is, or sometimes with one more sign in it. */
  private String misspelt(String text) {
    int at = random.nextInt(text.length() + 1);
    return random.nextInt(4) > 0
        ? text
        : text.substring(0, at) + SIGNS.charAt(random.nextInt(SIGNS.length())) + text.substring(at);
  }

  private void attempt(String object, Runnable step) {
    try {
      step.run();
    } catch (BadInputException refusal) {
      for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
        if (cause instanceof Error error) {
          throw error; // running out of memory or stack is no way to refuse a small file
        }
      }
      String message = refusal.getMessage();
      if (!message.contains(NAME)
          || !message.contains(object)
          || message.contains("Exception")
          || message.endsWith(": null")) {
        throw new AssertionError("the refusal lacks the file, the object or a cause", refusal);
      }
      refusals++;
    }
  }

  /** Returns a few at random, those with the damaged record's name first. */
  private <T> List<T> some(List<T> all, Function<T, String> name, int most) {
    List<T> chosen = new ArrayList<>(all);
    Collections.shuffle(chosen, random);
    chosen.sort(Comparator.comparing(item -> !name.apply(item).contains(mutant.target())));
    return chosen.subList(0, Math.min(most, chosen.size()));
  }
}
