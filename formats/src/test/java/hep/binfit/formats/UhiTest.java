package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
import static hep.binfit.formats.Texts.histogram;
import static hep.binfit.formats.Texts.points;
import static hep.binfit.formats.Texts.valuesAndErrors;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Histogram;
import org.junit.jupiter.api.Test;

/** UHI JSON. Expected values follow directly from the made-up files in the tests. */
class UhiTest {
  private static final String AXIS =
      "{'type':'regular','lower':0,'upper':2,'bins':2,'underflow':true,'overflow':false,'circular':false}";

  private static String uhi(String axes, String storage) {
    return ("{'uhi_schema':1,'axes':[" + axes + "],'storage':{" + storage + "}}")
        .replace('\'', '"');
  }

  @Test
  void denseArraysHaveTheFirstAxisOutermost() {
    String axes = AXIS + ",{'type':'category_str','categories':['a','b'],'flow':true}";
    Histogram histogram = histogram(uhi(axes, "'type':'int','values':[[1,2,3],[4,5,6],[7,8,9]]"));
    assertThat(histogram.contents()).containsExactly(4, 5, 7, 8);
    assertThat(histogram.underflow()).isEqualTo(6);
    assertThat(histogram.binning().axis(1).labels()).containsExactly("a", "b");
  }

  @Test
  void sparsePositionsCountTheUnderflow() {
    Histogram histogram =
        histogram(uhi(AXIS, "'type':'weighted','index':[[0,2]],'values':[3,5],'variances':[4,7]"));
    assertThat(histogram.contents()).containsExactly(0, 5);
    assertThat(histogram.sumsOfSquaredWeights()).containsExactly(0, 7);
    assertThat(histogram.underflow()).isEqualTo(3);
  }

  @Test
  void meansGetTheErrorsOfMeans() {
    assertThat(
            valuesAndErrors(
                points(
                    uhi(
                        AXIS,
                        "'type':'mean','counts':[0,4,1],'values':[0,5,6],'variances':[NaN,9,-Infinity]"))))
        .containsExactly(5, 1.5, 1.5, 6, 0, 0);
    String weighted =
        "'type':'weighted_mean','sum_of_weights':[0,4,0],'sum_of_weights_squared':[0,4,0],'values':[0,5,0],'variances':[0,9,0]";
    assertThat(valuesAndErrors(points(uhi(AXIS, weighted)))).containsExactly(5, 1.5, 1.5, 0, 0, 0);
  }

  @Test
  void aStorageWithOnlyATypeIsEmpty() {
    assertThat(histogram("// saved\n" + uhi(AXIS, "'type':'weighted',")).contents())
        .containsExactly(0, 0);
  }

  @Test
  void integerCategoriesLieAtTheirValues() {
    String axis = "{'type':'category_int','categories':[8,2,4],'flow':true}";
    Histogram histogram = histogram(uhi(axis, "'type':'int','values':[7,5,6,1]"));
    assertThat(histogram.binning().axis(0).edges()).containsExactly(1, 3, 5, 7, 9);
    assertThat(histogram.contents()).containsExactly(5, 6, 0, 7);
    assertThat(histogram.gaps()).containsExactly(2);
    assertThat(histogram.overflow()).isEqualTo(1);
  }

  @Test
  void faultsAreNamed() {
    String good = uhi(AXIS, "'type':'double','values':[1,2,3]");
    assertRefused(good.replace("schema\":1", "schema\":2"), "the only schema");
    assertRefused(good.replace(",3]", "]"), "storage.values is a list, but must be one of 3 items");
    assertRefused(good.replace(",3]", ",null]"), "storage.values[2] is missing");
    assertRefused(good.replace("[1,2,3]", "\"v.npy\""), "stored apart");
    assertRefused(good.replace("\"bins\":2", "\"bins\":1e12"), "past the limit");
    assertRefused(good.substring(0, good.length() - 4), "malformed or truncated at line 1");
    assertRefused(uhi(AXIS, "'type':'int','index':[[3]],'values':[1]"), "storage.index");
    assertRefused("{\"a\":" + "[".repeat(500), "levels of nesting");
    assertRefused("{\"a\":1}", "holds no UHI histogram");
  }
}
