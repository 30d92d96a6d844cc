package hep.binfit.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.Warning;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptConsoleTest {
  @Test
  void aLoggedWarningIsPrintedWholeInShortLines() {
    String message = "the bins hold too little, ".repeat(8) + "so use wider ones";
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    ScriptConsole console = ScriptConsole.install();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      WarningLog.report(List.of(new Warning("invented", message)));
      WarningLog.inform(List.of("Taken as invented."));
    } finally {
      System.setOut(out);
      console.close();
    }
    String text = printed.toString(UTF_8);
    assertThat(text.replaceAll("\\s+", " "))
        .startsWith("binfit warning [invented] " + message)
        .contains("binfit note Taken as invented.");
    assertThat(text.lines()).allMatch(line -> line.length() <= 92);
  }
}
