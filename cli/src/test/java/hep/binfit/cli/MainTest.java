package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.cli.internal.command.Commands;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** What all commands share: help, refusals, exit statuses and streams. */
class MainTest {
  private static final String PEAK = sample("peak.csv").toString();

  @Test
  void helpThatWasAskedForIsAResult() {
    assertThat(binfit("--help").text()).contains("fit", "convert", "Exit status");
    assertThat(binfit("fit", "-h").text())
        .isEqualTo(binfit("help", "fit").text())
        .contains("liwls");
    assertThat(binfit()).isEqualTo(new Run(2, "", binfit("--help").text()));
  }

  /** An example's tables are those of samples/data, and what it writes goes to a folder of ours. */
  @Test
  void theHelpFitsTheScreenAndItsExamplesRun(@TempDir Path own) throws IOException {
    Words words = new Words(own);
    for (int part = 1; part <= 2; part++) {
      words.write(
          "part" + part + ".json",
          words.run("gof @data/peak.csv --model g+p0 --toys 10 --shard " + part + "/2").text());
    }
    for (String command : Commands.all().getSubcommands().keySet()) {
      String help = binfit(command, "--help").text();
      assertThat(help.lines())
          .allMatch(line -> line.length() <= 100)
          .noneMatch(line -> line.endsWith(" "));
      assertThat(help)
          .contains(command.equals("completion") ? "  source <(" : "\n  binfit " + command)
          .doesNotContain("${", "%%");
      help.lines()
          .filter(line -> line.startsWith("  binfit "))
          .map(line -> line.substring("  binfit ".length()).replace("'", ""))
          .map(
              line ->
                  line.replaceAll("\\w+\\.csv", "@data/$0").replaceAll("\\w+\\.(json|yoda)", "%$0"))
          .forEach(line -> assertThat(words.run(line).text()).isNotEmpty());
    }
  }

  @Test
  void everyOptionOfEveryCommandIsInTheHelpTheCompletionAndTheManual() throws IOException {
    String completion = binfit("completion").text();
    StringBuilder manual = new StringBuilder();
    try (var pages = Files.list(Run.ROOT.resolve("docs"))) {
      for (var page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        manual.append(Files.readString(page));
      }
    }
    for (CommandLine command : Commands.all().getSubcommands().values()) {
      String help = binfit(command.getCommandName(), "--help").text();
      for (var option : command.getCommandSpec().options()) {
        String name = option.longestName();
        assertThat(option.description()).as(name).isNotEmpty();
        assertThat(help).contains(name);
        assertThat(completion.contains(name)).as("%s in the completion", name).isTrue();
        assertThat(manual.indexOf(name)).as("%s in docs/", name).isNotNegative();
      }
    }
  }

  /** The completion script keeps an option's choices under its label. */
  @Test
  void optionsWithChoicesHaveLabelsOfTheirOwn() {
    for (CommandLine command : Commands.all().getSubcommands().values()) {
      assertThat(command.getCommandSpec().options())
          .filteredOn(option -> option.completionCandidates() != null)
          .extracting(option -> option.paramLabel())
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fti DATA                                 | 2 | did you mean 'fit'?
          --json fit                               | 2 | give the command before options
          fit --model g                            | 2 | DATA
          fit DATA                                 | 2 | the model is missing
          fit DATA --modle g                       | 2 | did you mean '--model'?
          fit DATA --model g + p0                  | 2 | put quotes around
          fit DATA --model g --model e             | 2 | twice
          fit DATA --model                         | 2 | --model
          fit DATA --model g --range 80-100        | 2 | write --range LO:HI
          fit DATA --model g --range 80,5:100      | 2 | decimal points
          fit DATA --model g --range w=1:2         | 2 | x, y and z
          fit DATA --model g --start mean          | 2 | write --start A=1,B=2
          fit DATA --model g --start mean=NaN      | 2 | 'NaN' is not a number
          fit DATA --model g --start mean=90d      | 2 | '90d' is not a number
          fit DATA --model g --fix mean=1,mean=2   | 2 | 'mean' comes twice
          fit DATA --model g --limit mean=1        | 2 | write --limit A=LO:HI
          fit DATA --model g --constrain mean=1:   | 2 | a number is missing
          fit DATA --model g --contour mean        | 2 | two parameters
          fit DATA --template DATA                 | 2 | write --template NAME=DATA
          show DATA --bins 1.5:0:1                 | 2 | not a whole number
          fit DATA --model g --range 100:80        | 1 | the lower one first
          fit DATA --model g --range 0:1           | 1 | range
          fit DATA --model g --range 70:80,90:100  | 1 | repeat --range
          fit DATA --model g --start mean=1e999    | 1 | too large
          fit DATA --model g --fix maen=90         | 1 | did you mean 'mean'?
          fit DATA --model g --method bakercousin  | 1 | did you mean 'bakercousins'?
          fit DATA --model g --sampling integarl   | 1 | did you mean 'integral'?
          fit DATA --model moyla                   | 1 | moyal
          fit DATA --model g --band 0:1:1          | 1 | give 2 or more
          fit DATA --model g --band 0:1:1e9        | 1 | limit
          show DATA --bins 1e9:0:1                 | 1 | limit
          show DATA --bins 10:0:1                  | 1 | --bins is for
          show DATA --as cuonts                    | 1 | did you mean 'counts'?
          show DATA --encoding klingon             | 1 | unknown encoding
          show DATA --error-bars clopper-pearson   | 1 | garwood
          show @missing.csv                        | 1 | @missing.csv
          """)
  void aRefusalNamesTheCauseAndTheMend(String line, int status, String part) {
    Object[] words = Stream.of(line.split(" +")).map(w -> w.equals("DATA") ? PEAK : w).toArray();
    binfit(words).refuses(status, part);
  }

  @Test
  void onlyDebugPrintsAStackTrace() {
    assertThat(binfit("show", "missing.csv", "--debug").err()).contains("\tat hep.binfit.");
  }

  @Test
  void aFormulaMayStartLikeAnOption() {
    assertThat(binfit("fit", PEAK, "--model", "-h*x+c", "--json").json().at("/parameters/0/name"))
        .hasToString("\"h\"");
  }

  @Test
  void theLocaleChangesNothing() {
    Object[] words = {"fit", PEAK, "--model", "g+p0", "--method", "IWLS", "--pulls"};
    String expected = binfit(words).text();
    Locale before = Locale.getDefault();
    try {
      for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(binfit(words).text()).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFullDiskIsAFailureButAClosedPipeIsNot() {
    assertThat(writingFails("No space left on device").err()).contains("No space left");
    assertThat(writingFails("No space left on device").status()).isEqualTo(1);
    assertThat(writingFails("Broken pipe")).isEqualTo(new Run(0, "", ""));
  }

  private static Run writingFails(String reason) {
    Writer out =
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) {}

          @Override
          public void flush() throws IOException {
            throw new IOException(reason);
          }

          @Override
          public void close() {}
        };
    var err = new StringWriter();
    return new Run(Main.run(new String[] {"show", PEAK}, out, err), "", err.toString());
  }
}
