package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whatever is typed, a model is fitted or refused clearly. */
class RandomTextsTest {
  /**
   * Larger texts are only parsed: the search for a senseless one's start values can take minutes.
   */
  private static final int MOST_FITTED = 4;

  private static final String[] ATOMS =
      "x x x a b m s g e p1 bw cheb2 expo gausn argus [0] [1] 2 0 0.5 gaus(0) pol1(3) y".split(" ");
  private static final String[] FORMS =
      ("#+# #+# #*# #*# #-# #/# (#) -# #^2 #^# exp(#) exp(-(x-#)^2) pdf(#) #*pdf(#) conv(g,#) g(#,#,#) e(#,#) #<# #?#:# #&&# !#"
              + " cos(#) step(#) TMath::Gaus(#,#,#) TMath::Voigt(x-#,#,#) #++# min(#,#) #,# #)")
          .split(" ");

  @Test
  void anyTextIsFittedOrRefused() {
    Histogram data =
        Histogram.of(Axis.uniform(12, 1, 13), 30, 26, 22, 25, 41, 52, 30, 12, 8, 9, 4, 5);
    SplittableRandom random = new SplittableRandom(1);
    int fitted = 0;
    for (int round = 0; round < 300; round++) {
      String text = text(random, 2);
      try {
        Model model = Model.parse(text);
        if (model.parameterNames().size() > MOST_FITTED) {
          continue;
        }
        FitResult fit = Fitter.withDefaults().fit(data, model);
        assertThat(fit.toString()).contains(model.text());
        assertThat(fit.isValid() || !fit.warnings().isEmpty()).as(text).isTrue();
        fitted++;
      } catch (BadInputException refusal) {
        assertThat(refusal).as(text).hasMessageMatching("(?s).{10,}");
      }
    }
    assertThat(fitted).isGreaterThan(100);
  }

  private static String text(SplittableRandom random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return ATOMS[random.nextInt(ATOMS.length)];
    }
    return Pattern.compile("#")
        .matcher(FORMS[random.nextInt(FORMS.length)])
        .replaceAll(hole -> text(random, depth - 1));
  }
}
