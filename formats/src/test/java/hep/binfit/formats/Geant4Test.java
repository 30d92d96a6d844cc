package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
import static hep.binfit.formats.Texts.histogram;
import static hep.binfit.formats.Texts.points;
import static hep.binfit.formats.Texts.valuesAndErrors;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Titles;
import org.junit.jupiter.api.Test;

/** Geant4's CSV. Expected values follow directly from the made-up files in the tests. */
class Geant4Test {
  private static final String HEAD =
      "#class tools::histo::h1d\n#title Edep\n#axis edges 0 1 5\n#annotation axis_x.title MeV\n";
  private static final String ROWS =
      "entries,Sw,Sw2,Sxw0,Sx2w0\n1,1,1,0,0\n2,3,5,0,0\n0,0,0,0,0\n4,4,4,0,0\n";

  @Test
  void theFirstAndLastRowsAreOutflows() {
    Histogram histogram = histogram(HEAD + ROWS);
    assertThat(histogram.contents()).containsExactly(3, 0);
    assertThat(histogram.sumsOfSquaredWeights()).containsExactly(5, 0);
    assertThat(histogram.overflow()).isEqualTo(4);
    assertThat(histogram.entries()).hasValue(7);
    assertThat(histogram.titles()).isEqualTo(Titles.of("Edep", "MeV"));
  }

  /** The values 1, 1, 5 and 5 have the mean 3 and the spread 2. */
  @Test
  void aProfileGivesMeans() {
    String rows = "entries,Sw,Sw2,Svw,Sv2w\n0,0,0,0,0\n4,4,4,12,52\n0,0,0,0,0\n0,0,0,0,0\n";
    assertThat(valuesAndErrors(points(HEAD.replace("h1d", "p1d") + rows)))
        .containsExactly(3, 1, 1, 0, 0, 0);
  }

  @Test
  void aSpreadsheetMayHaveSavedIt() {
    String saved = HEAD.replace("\n", ";;\r\n") + ROWS.replace(',', ';').replace(";3;", ";3,5;");
    assertThat(histogram(saved).contents()).containsExactly(3.5, 0);
    assertThat(histogram(saved).titles()).isEqualTo(Titles.of("Edep", "MeV"));
  }

  @Test
  void aMissingRowIsRefused() {
    assertRefused(
        HEAD + ROWS.replace("0,0,0,0,0\n", ""),
        "it has 3 rows, but its axes and their outflows need 4");
  }
}
