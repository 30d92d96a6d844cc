package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.cli.internal.output.Version;
import hep.binfit.formats.internal.shard.RunSetup;
import hep.binfit.formats.internal.shard.ShardFile;
import hep.binfit.stats.toys.Shard;
import hep.binfit.stats.toys.Tally;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** --toys, study, --shard and merge. In a command, @ stands for the folder of simulated data. */
class ToyCommandsTest {
  private static final String FIT = "fit @peak.csv --model g+p0 --toys 20";
  private static final String STUDY = "study --model p0 --true p0=9 --bins 4:-2:2 --toys 30";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        FIT + " --profile --range 72:90 --range 91:110 --seed -5",
        "fit @weighted.csv --model g+p0 --toys 9",
        "fit @efficiency.csv --model logistic --toys 9",
        "fit @weighted.csv --as density --model g+p0 --toys 9",
        "fit @events.csv:mass --weight weight --bins 8:80:100 --model g+p0 --toys 9",
        "fit @mixture.csv --template s=@signal.csv --template b=@background.csv"
            + " --covariance @systematics.csv --toys 9",
        "gof @peak.csv --model g+p0 --toys 9 --residuals",
        "gof @mixture.csv --expected @background.csv --toys 3",
        "compare @mixture.csv @background.csv --toys 9",
        "search @events.csv:mass --range 70:110 --background p0 --signal g --fix sigma=3"
            + " --scan mean=80:100:5 --toys 5",
        "compare @mixture.csv @background.csv --toys 9 --test chi2",
        FIT + " --p-value chi2",
        "search @bump.csv --background e --signal g --fix sigma=2 --scan mean=110:140:7 --toys 5",
        STUDY + " --weights 1:0.3:0.1 --p-value chi2",
        STUDY + " --methods neyman,unbinned --weights 3+x:0.3",
      })
  void threadsAndShardsPrintTheSame(String command) throws IOException {
    String text = run(command + " --threads 1").text();
    assertThat(run(command + " --threads 2").text()).isEqualTo(text);
    List<Path> shards = shards(command, 4, 3, 1, 4, 2);
    assertThat(merge(shards).text()).isEqualTo(text);
    assertThat(merge(shards, "--json").text()).isEqualTo(run(command + " --json").text());
  }

  @Test
  void theToysPValueReplacesTheAsymptoticOne() {
    JsonNode json = run(FIT + " --json").json();
    JsonNode plain = run("fit @peak.csv --model g+p0 --json").json();
    assertThat(json.get("asymptoticPValue")).isEqualTo(plain.get("pValue"));
    assertThat(json.get("pValue").doubleValue())
        .isEqualTo((json.at("/toys/exceeding").intValue() + 1) / 21.0);
    assertThat(json.get("pValueError").doubleValue()).isPositive();
    assertThat(run(FIT + " --json --seed 2").json().at("/toys/distribution"))
        .isNotEqualTo(json.at("/toys/distribution"));
  }

  @Test
  void aStudyReportsEachParameter() {
    JsonNode p0 = run(STUDY.replace("30", "1e3") + " --json").json().at("/methods/0/parameters/0");
    assertThat(p0.get("true").doubleValue()).isEqualTo(9);
    assertThat(p0.get("spread").doubleValue()).isCloseTo(1.5, within(0.14));
    assertThat(run(STUDY.replace("p0=9", "p0=1e-9")).status()).isEqualTo(3);
  }

  @Test
  void aMergeNeedsNeitherTheDataNorTheirPathNorTheSameSpelling() throws IOException {
    Path copy = Files.copy(Run.sample("peak.csv"), folder.resolve("copy.csv"));
    Path first =
        save(
            Run.binfit(
                "fit", "--shard=1/2", "--toys=2e1", "--seed=1", "--json", "--model=g+p0", copy));
    Files.delete(copy);
    assertThat(merge(List.of(shards(FIT, 2, 2).get(0), first)).text()).isEqualTo(run(FIT).text());
  }

  @Test
  void missingAndRepeatedShardsAreNamed() throws IOException {
    merge(shards(STUDY, 7, 1, 3, 4)).refuses(1, "shards 2,5-7 of 7 are missing");
    List<Path> twice = shards(STUDY, 3, 2, 3, 2);
    merge(twice)
        .refuses(1, "shard 2 of 3 is repeated", twice.get(2).toString(), "shard 1 of 3 is missing");
  }

  @Test
  void aMixtureIsRefusedByItsDifference() throws IOException {
    assertMixed(FIT + " --seed 2", "--seed=1 against --seed=2");
    assertMixed(FIT + "0", "--toys=20 against --toys=200");
    assertMixed(FIT.replace("p0", "p1"), "--model=g+p0 against --model=g+p1");
    assertMixed(FIT + " --fix mean=90", "no such option against --fix=mean=90");
    assertMixed(FIT.replace("peak", "weighted"), "weighted.csv");
    assertMixed(STUDY, "the command fit against study");
    merge(List.of(shards(FIT, 2, 1).get(0), shards(FIT, 3, 2).get(0)))
        .refuses(1, "1/2 against 2/3");
  }

  @Test
  void whatIsNoWholeShardIsRefused() throws IOException {
    String shard = run(STUDY + " --shard 1/1").text();
    merge(List.of(save(""))).refuses(1, "empty");
    merge(List.of(save(shard.substring(0, 300)))).refuses(1, "truncated");
    merge(List.of(save(shard.replace("\"30\"", "\"31\"")))).refuses(1, "edited or damaged");
    merge(List.of(save(run(STUDY + " --json")))).refuses(1, "--shard I/N");
    merge(List.of(save("[1, 2]"))).refuses(1, "not a usable shard");
    merge(List.of(save(run(STUDY)))).refuses(1, "not the JSON that --shard I/N prints");
    merge(List.of(folder)).refuses(1, "folder");
  }

  @Test
  void aShardCannotMakeAMergeWriteAFile() throws IOException {
    Path target = folder.resolve("written.csv");
    List<String> words = List.of(Run.sample("peak.csv").toString(), target.toString());
    var setup = new RunSetup(Version.read(), "convert", words, List.of());
    Path shard = save(new ShardFile(setup, Shard.WHOLE, List.of(Tally.EMPTY)).report().toString());
    merge(List.of(shard)).refuses(1, "do not hold");
    assertThat(target).doesNotExist();
  }

  @Test
  void badOptionsAreRefused() {
    run(FIT + " --shard 0/4").refuses(1, "from 1");
    run(FIT + " --shard 2").refuses(2, "I/N");
    run(FIT + " --threads 0").refuses(1, "threads");
    run(FIT + " --seed 1.5").refuses(2, "whole number");
    run(FIT.replace("20", "0")).refuses(1, "0 toys");
    run("fit @peak.csv --model g+p0 --shard 1/2").refuses(2, "--toys");
    run("fit @lifetimes.csv --model e --range 0:10 --toys 9").refuses(1, "bin the sample");
    run(STUDY + " --weights a*x").refuses(1, "parameter a");
    run(STUDY + " --weights x").refuses(1, "positive");
    run(STUDY + " --methods neyman,neyman").refuses(1, "twice");
  }

  @Test
  void theSlurmScriptLeavesOnlyWholeShardsAndOverwritesNone() throws Exception {
    assumeTrue(File.separatorChar == '/');
    assertThat(task(1, "echo", "a b")).isZero();
    assertThat(task(1, "echo", "other")).isEqualTo(1);
    assertThat(task(2, "sh", "-c", "echo half; exit 3")).isEqualTo(3);
    assertThat(folder.toFile().list()).containsExactly("shard-1.json");
    assertThat(folder.resolve("shard-1.json")).hasContent("a b --shard 1/2 --threads 3");
  }

  private int task(int number, String... command) throws IOException, InterruptedException {
    String script = Run.ROOT.resolve("samples/slurm/shard.sh").toString();
    var builder = new ProcessBuilder("sh", script, "2", folder.toString());
    builder.command().addAll(List.of(command));
    builder.environment().put("SLURM_ARRAY_TASK_ID", Integer.toString(number));
    builder.environment().put("SLURM_CPUS_PER_TASK", "3");
    return builder.start().waitFor();
  }

  private void assertMixed(String other, String difference) throws IOException {
    merge(List.of(shards(FIT, 2, 1).get(0), shards(other, 2, 2).get(0)))
        .refuses(1, "different set-ups", difference);
  }

  private static Run run(String command) {
    String data = Run.sample("") + File.separator;
    return Run.binfit(Arrays.stream(command.split(" ")).map(w -> w.replace("@", data)).toArray());
  }

  private List<Path> shards(String command, int total, int... numbers) throws IOException {
    List<Path> files = new ArrayList<>();
    for (int number : numbers) {
      files.add(save(run(command + " --shard " + number + "/" + total)));
    }
    return files;
  }

  private Path save(Run run) throws IOException {
    return save(run.text());
  }

  private Path save(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "shard", ".json"), text);
  }

  private static Run merge(List<Path> files, String... options) {
    List<Object> words = new ArrayList<>(List.of("merge"));
    words.addAll(files);
    words.addAll(List.of(options));
    return Run.binfit(words.toArray());
  }
}
