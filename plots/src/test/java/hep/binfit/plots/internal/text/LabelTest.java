package hep.binfit.plots.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected texts are what ROOT's TLatex and LaTeX would set, written on one line. */
class LabelTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          m_{#mu#mu} [GeV]                          @ m_{μμ} [GeV]
          Z #rightarrow #mu^{+}#mu^{-}              @ Z → μ^{+}μ^{−}
          m_{#mu^{+}#mu^{-}}                        @ m_{μ⁺μ⁻}
          cos#theta and #DeltaR                     @ cosθ and ΔR
          at #sqrt{s} = 8 TeV                       @ at √s = 8 TeV
          a #font[42]{#it{p}_{T}}                   @ a p_{T}
          (#frac{a+b}{2})                           @ ((a+b)/2)
          mass in GeV/c^2                           @ mass in GeV/c^{2}
          $p_\\perp^\\text{jet}$ [GeV]              @ p_{⊥}^{jet} [GeV]
          $\\mathrm{d}\\sigma/\\mathrm{d}p_{\\rm T}$ @ dσ/dp_{T}
          $\\Delta \\phi$ [fb GeV$^{-1}$]           @ Δφ [fb GeV^{−1}]
          $\\left|\\eta\\right| \\leq 2.5$          @ |η| ≤ 2.5
          $\\unknown{x}$                            @ unknownx
          jet_pt of #leptons, # events              @ jet_pt of #leptons, # events
          US$ 5 in {a, b} at C:\\music              @ US$ 5 in {a, b} at C:\\music
          """)
  void markupIsSet(String markup, String expected) {
    assertThat(Label.marked(markup)).hasToString(expected);
  }

  @Test
  void aFormulaStaysAsItWasTyped() {
    assertThat(Label.plain("a_{1}*x^2").runs()).hasSize(1);
  }

  @Test
  void anyTextIsReadAndWrappedWithinItsWidth() {
    String[] parts = {
      "$", "{", "}", "^", "_", "#", "\\", "mu", "frac", "bar", " ", "2", "𝜇", "\0"
    };
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(40), 0, parts.length).forEach(k -> text.append(parts[k]));
      List<Label> lines = Label.marked(text.toString()).wrapped(17, 90, 2);
      assertThat(lines).as("%s", text).hasSizeLessThan(3).allMatch(line -> line.width(17) < 91);
    }
    assertThat(Label.marked("x" + "_{".repeat(50_000)).text()).startsWith("x");
  }

  @Test
  void aSuperscriptAndASubscriptAreStacked() {
    Label both = Label.marked("5^{+12}_{-3} GeV");
    assertThat(both.starts(20)[2]).isEqualTo(both.starts(20)[1]);
    assertThat(both.width(20)).isEqualTo(Label.marked("5^{+12} GeV").width(20));
  }
}
