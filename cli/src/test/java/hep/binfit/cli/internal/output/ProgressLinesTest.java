package hep.binfit.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLinesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.25 | 10 | progress: 25% of it, about 30 s left",
        "0.25 | 100 | progress: 25% of it, about 5 min left",
        "0 | 10 | progress: 0% of it"
      })
  void theTimeLeftIsAtTheMeanPaceSoFar(double share, double seconds, String line) {
    assertThat(ProgressLines.line(share, "it", seconds)).isEqualTo(line);
  }
}
