package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
import static hep.binfit.formats.Texts.codes;
import static hep.binfit.formats.Texts.histogram;
import static hep.binfit.formats.Texts.points;
import static hep.binfit.formats.Texts.read;
import static hep.binfit.formats.Texts.valuesAndErrors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** AIDA XML. Expected values follow directly from the made-up files in the tests. */
class AidaTest {
  private static final String HISTOGRAM =
      """
      <histogram1d name="m" path="/a" title='&lt;m&gt; &#956; > 1'>
        <annotation><item key="xAxisLabel" value="GeV"/></annotation>
        <axis direction="x" min="0" max="10" numberOfBins="3">
          <binBorder value="1"/><binBorder value="4"/>
        </axis>
        <!-- <bin1d binNum="1" entries="9"/> -->
        <data1d>
          <bin1d binNum="UNDERFLOW" entries="2"/>
          <bin1d binNum="0" entries="3" height="3" error="1.73205"/>
          <bin1d binNum = "2" entries="2" height="0.0" error="1.5"></bin1d>
        </data1d>
      </histogram1d>
      """;

  static String aida(String objects) {
    return "<?xml version=\"1.0\"?>\n<aida version=\"3.3\">\n" + objects + "</aida>\n";
  }

  @Test
  void aHistogramHasItsEdgesWeightsAndTitles() {
    Histogram histogram = (Histogram) read(aida(HISTOGRAM), "a/m").data();
    assertThat(histogram.binning().axis(0).edges()).containsExactly(0, 1, 4, 10);
    assertThat(histogram.contents()).containsExactly(3, 0, 0);
    assertThat(histogram.sumsOfSquaredWeights()).containsExactly(3, 0, 2.25);
    assertThat(histogram.underflow()).isEqualTo(2);
    assertThat(histogram.entries()).hasValue(7);
    assertThat(histogram.titles()).isEqualTo(Titles.of("<m> μ > 1", "GeV"));
  }

  @Test
  void aTagMayLieAcrossAnyEndOfTheBuffer() {
    for (int shift = 0; shift < HISTOGRAM.length(); shift += 3) {
      assertThat(histogram(aida(" ".repeat(65_490 - shift) + HISTOGRAM)).sumsOfSquaredWeights())
          .containsExactly(3, 0, 2.25);
    }
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    String whole = aida(HISTOGRAM).trim();
    for (int end = 1; end < whole.length(); end++) {
      assertRefused(whole.substring(0, end), "truncated");
    }
  }

  @Test
  void noEntityIsLoaded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "loaded");
    String doctype =
        "<!DOCTYPE aida SYSTEM \"missing.dtd\" [<!ENTITY e SYSTEM \""
            + other.toUri()
            + "\"> <!ENTITY f \"a>b\">]>";
    String text = aida(HISTOGRAM.replace("GeV", "&e;&f;")).replace("<aida ", doctype + "<aida ");
    assertThat(read(text).data().titles().axis(0)).isEqualTo("&e;&f;");
  }

  @Test
  void whatWritersLeaveUnescapedIsKept() {
    for (String title : List.of("p < 3 & q > 4", "&mu; &#; &", "\beta \uFFFF \uD835\uDC00")) {
      assertThat(histogram(aida(HISTOGRAM.replace("GeV", title))).titles().axis(0))
          .isEqualTo(title);
    }
    assertThat(
            histogram(aida(HISTOGRAM.replace("GeV", "&#xd835;&#xdc00;&#8;&amp;lt;")))
                .titles()
                .axis(0))
        .isEqualTo("\uD835\uDC00\b&lt;");
  }

  @Test
  void whatLiesBetweenTagsDoesNotMatter() {
    String odd =
        HISTOGRAM
            .replace("<!--", "a & b ]]> <![CDATA[<x>]]> <!-- -- ")
            .replace("\" max", "\"x:y='1' max");
    String text = "```xml\n\n" + aida(odd) + aida(HISTOGRAM) + "```\n\032";
    for (String path : List.of("a/m", "a/m#2")) {
      assertThat(((Histogram) read(text, path).data()).contents()).containsExactly(3, 0, 0);
    }
  }

  @Test
  void aFaultHasItsLineFarIntoTheFile() {
    String filler = "<!-- a\r\nb -->\r\n<implementation\r\n package='a\r\nb'/>\r\n".repeat(5000);
    assertRefused(aida(filler + "<a b/>"), "malformed at line 25003: ");
    assertRefused(aida(filler) + "</b>", "line 25004: an end tag does not close anything");
  }

  @Test
  void aHostsBrokenParserIsNotUsed() {
    System.setProperty(XMLInputFactory.class.getName(), "a.missing.Factory");
    try {
      assertThat(histogram(aida(HISTOGRAM)).contents()).containsExactly(3, 0, 0);
    } finally {
      System.clearProperty(XMLInputFactory.class.getName());
    }
  }

  @Test
  void theDeclaredEncodingIsUsed() {
    String text = aida(HISTOGRAM.replace("GeV", "масса")).replace("?>", " encoding='KOI8-R'?>");
    assertThat(read(text.getBytes(Charset.forName("KOI8-R")), "").data().titles().axis(0))
        .isEqualTo("масса");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
  void jaidaDeclaresLatin1WhateverItWrites(String written) {
    String text = aida(HISTOGRAM.replace("GeV", "µm é")).replace("?>", " encoding='ISO-8859-1'?>");
    Reading reading = read(text.getBytes(Charset.forName(written)), "");
    assertThat(reading.data().titles().axis(0)).isEqualTo("µm é");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aRatioIsNotTakenAsSumsWithoutAWord() {
    String text =
        aida(HISTOGRAM.replace("height=\"3\" error=\"1.73205\"", "height=\"0.67\" error=\"0.27\""));
    assertThat(read(text).warnings()).singleElement().asString().contains("--as points");
    assertThat(((Points) read(text, Meaning.POINTS).data()).error(0))
        .isCloseTo(0.27, within(1e-15));
  }

  @Test
  void aDamagedObjectDoesNotStopTheOthers() {
    String text = aida(HISTOGRAM.replace("1.5", "1,5") + HISTOGRAM);
    assertThatThrownBy(() -> read(text, "/a/m"))
        .hasMessage("file:/a/m: <bin1d> at line 12 has error='1,5', which is not a number");
    assertThat(codes(read(text, "/a/m#2"))).containsExactly("damaged-object");
  }

  @Test
  void faultsAreNamed() {
    assertRefused(aida(HISTOGRAM.replace("= \"2\"", "=\"3\"")), "the axis has 3 bins");
    assertRefused(aida(HISTOGRAM.replace("= \"2\"", "=\"0\"")), "is given twice");
    assertRefused(aida(HISTOGRAM.replace("Bins=\"3\"", "Bins=\"4\"")), "has 2 inner edges");
    assertRefused(aida(HISTOGRAM.replace("Bins=\"3\"", "Bins=\"2000000000\"")), "past the limit");
    assertRefused(aida(HISTOGRAM.replace("</data1d>", "")), "does not close 'data1d'");
    assertRefused(aida("<a>".repeat(200)), "100 levels of nesting");
    assertRefused("<html><body/></html>", "starts with '<html>'");
  }

  @Test
  void aProfilesErrorIsThatOfItsMean() {
    String text =
        aida(
            """
            <profile1d name="p"><axis min="0" max="3" numberOfBins="3"/><data1d>
              <bin1d binNum="0" entries="4" height="8" error="2" rms="3"/>
              <bin1d binNum="1" entries="1" height="5" error="5" rms="7.4E-9"/>
            </data1d></profile1d>
            """);
    assertThat(valuesAndErrors(points(text))).containsExactly(8, 1.5, 1.5, 5, 0, 0, 0, 0, 0);
    assertThat(codes(read(text))).isEmpty();
    assertThat(codes(read(text.replace("error=\"2\"", "error=\"1\""))))
        .containsExactly("errors-of-means");
    assertThatThrownBy(() -> read(text, Meaning.COUNTS))
        .hasMessageContaining("cannot be taken as counts");
  }

  @Test
  void aTupleInsideATupleGivesArrays() {
    String text =
        aida(
            """
            <tuple name="t"><columns>
              <column name="w=1" type="double"/><column name="tag" type="string"/>
              <column name="tracks " type="ITuple"><columns><column name="px" type="float"/></columns></column>
              <column name="jets" type="ITuple"><columns><column name="e" type="int"/></columns></column>
            </columns><rows>
              <row><entry value="2"/><entry value="a"/>
                <entryITuple><row><entry value="1"/></row><row><entry value="3"/></row></entryITuple>
                <entryITuple/></row>
              <row><entry value="7"/><entry value="b"/><entryITuple/><entryITuple/></row>
              <row><entry value="5"/><entry value="c"/>
                <entryITuple><row><entry value="3.5"/></row></entryITuple><entryITuple/></row>
            </rows></tuple>
            """);
    ReadOptions options = ReadOptions.NONE.withWeight("w").withBins(Axis.of(0, 2, 4));
    Histogram histogram = (Histogram) read(text, "t/tracks.px", options).data();
    assertThat(histogram.contents()).containsExactly(2, 7);
    assertThat(histogram.sumsOfSquaredWeights()).containsExactly(4, 29);
    assertThat(((Sample) read(text, "t/w,tracks.px").data()).coordinates(0))
        .containsExactly(2, 2, 5);
    assertThatThrownBy(() -> read(text, "t/tracks.px,jets.e"))
        .hasMessageContaining("has 2 values but 'jets.e' has 0");
    assertThatThrownBy(() -> read(text, "t/tag")).hasMessageContaining("has the type string");
  }

  /** In AIDA's DTD 3.3, error is the upper error of a bin and error2 the lower one. */
  @Test
  void onlyUnequalErrorsMakeBinsIntoPoints() {
    String text =
        aida(
            "<histogram1d name='h'><axis min='0' max='2' numberOfBins='2'/><data1d>"
                + "<bin1d binNum='0' entries='4' height='8' error='4' error2='4'/>"
                + "<bin1d binNum='1' entries='1' height='2' error='2'/></data1d></histogram1d>");
    assertThat(histogram(text).sumsOfSquaredWeights()).containsExactly(16, 4);
    assertThat(valuesAndErrors(points(text.replace("error2='4'", "error2='-3'"))))
        .containsExactly(8, 3, 4, 2, 2, 2);
  }

  @Test
  void tuplesOfTuplesNest() {
    String text =
        aida(
            "<tuple name='a' path='/d'><tuple name='b'><tuple name='c'><columns><column name='x'/>"
                + "</columns><rows><row><entry value='3'/></row></rows></tuple></tuple></tuple>");
    assertThat(((Sample) read(text, "/d/a/b/c/x").data()).coordinates(0)).containsExactly(3);
  }
}
