package hep.binfit.formats.internal.aida;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.PointRows;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads AIDA XML in one pass, without validating it. */
public final class AidaReader {
  /** Any XML, so that other XML is refused as such. */
  public static final Format FORMAT =
      new Format.OfText(
          "AIDA XML",
          (line, text) -> text.opensWith("<") && !text.opensWith("<<"),
          AidaReader::read,
          Format.Trait.FULL_PATHS);

  private static final Pattern BINNED = Pattern.compile("histogram[123]d|profile[12]d");
  private static final Pattern CLOUD = Pattern.compile("cloud[123]d");
  private static final String[] VALUES = {"valueX", "valueY", "valueZ"};

  private final Elements xml;
  private final ParsedFile file;

  private AidaReader(Elements xml, ParsedFile file) {
    this.xml = xml;
    this.file = file;
  }

  private static void read(Text text, ParsedFile file) throws IOException {
    try (Reader in = text.open()) {
      Elements xml = new Elements(in);
      if (!xml.nextChild(0)) {
        throw new BadInputException("the file is truncated: its XML has no elements");
      }
      do {
        if (!xml.name().equals("aida")) {
          throw new BadInputException(
              "the file is XML that starts with "
                  + Decimals.quoted("<" + xml.name() + ">")
                  + "; the only XML that binfit reads is AIDA's");
        }
        while (xml.nextChild(1)) {
          new AidaReader(xml, file).readObject();
        }
      } while (xml.nextChild(0));
    }
  }

  private void readObject() {
    Heading heading = new Heading(xml);
    String type = heading.type();
    try {
      if (BINNED.matcher(type).matches()) {
        AidaBins bins = new AidaBins(xml, heading);
        file.add(heading.path(), bins.kind(), type, bins::decode);
      } else if (CLOUD.matcher(type).matches()) {
        readCloud(heading);
      } else if (type.equals("dataPointSet")) {
        readPoints(heading);
      } else if (type.equals("tuple")) {
        AidaTuple.read(xml, heading, file);
      } else if (!type.equals("implementation")) {
        file.add(heading.path(), Kind.OTHER, type);
      }
    } catch (Elements.Malformed e) {
      throw new BadInputException("in '" + heading.path() + "', " + e.getMessage(), e);
    } catch (BadInputException e) {
      file.addDamaged(heading.path(), kindOf(type), type, e);
    }
  }

  private static Kind kindOf(String type) {
    if (type.startsWith("histogram") || type.startsWith("profile")) {
      return type.startsWith("profile") ? Kind.PROFILE : Kind.HISTOGRAM;
    }
    return type.equals("dataPointSet") ? Kind.POINTS : Kind.TREE;
  }

  /** A cloud holds its events until it is converted, and a histogram from then on. */
  private void readCloud(Heading heading) {
    int dimension = heading.dimension();
    Doubles[] columns = new Doubles[dimension + 1];
    Arrays.setAll(columns, unused -> new Doubles());
    for (int depth = xml.depth(); heading.nextChild(xml, depth); ) {
      if (xml.name().startsWith("histogram")) {
        AidaBins bins = new AidaBins(xml, heading);
        file.add(heading.path(), bins.kind(), heading.type(), bins::decode);
        return;
      }
      while (xml.nextChild(depth + 1)) {
        for (int d = 0; d < dimension; d++) {
          columns[d].add(xml.number(VALUES[d]));
        }
        columns[dimension].add(xml.number("weight", 1));
      }
    }
    StoredObject cloud =
        file.add(
            heading.path(),
            Kind.TREE,
            heading.type(),
            unused -> sample(columns).withTitles(heading.titles()));
    for (int c = 0; c <= dimension; c++) {
      String name = c == dimension ? "weight" : "xyz".substring(c, c + 1);
      file.addColumn(cloud, new Column(name, "double", Column.Shape.NUMBER), columns[c]::reader);
    }
  }

  private static Sample sample(Doubles[] columns) {
    double[][] coordinates = new double[columns.length - 1][];
    Arrays.setAll(coordinates, d -> columns[d].toArray());
    return Sample.ofColumns(coordinates).withWeights(columns[coordinates.length].toArray());
  }

  /** The last measurement of a point is its value; with only one, the points are numbered. */
  private void readPoints(Heading heading) {
    int dimension = Limits.VALUES.check(xml.count("dimension"));
    if (dimension > Heading.AXIS_TITLES.size() + 1) {
      file.add(heading.path(), Kind.OTHER, heading.type() + " of dimension " + dimension);
      return;
    }
    PointRows points = new PointRows(dimension == 1 ? 1 : dimension - 1);
    int count = 0;
    for (int depth = xml.depth(); heading.nextChild(xml, depth); ) {
      if (xml.name().equals("dataPoint")) {
        if (dimension == 1) {
          points.at(0, count++, 0, 0);
        }
        readPoint(points, dimension);
      } else if (xml.name().equals("dimension") && xml.count("dim") < Heading.AXIS_TITLES.size()) {
        heading
            .annotations()
            .put(Heading.AXIS_TITLES.get((int) xml.count("dim")), xml.text("title"));
      }
    }
    file.add(
        heading.path(),
        Kind.POINTS,
        heading.type(),
        warnings -> points.toPoints(warnings).withTitles(heading.titles()));
  }

  private void readPoint(PointRows points, int dimension) {
    int count = 0;
    for (int depth = xml.depth(); xml.nextChild(depth); count++) {
      double above = xml.number("errorPlus", 0);
      double below = xml.number("errorMinus", above);
      if (count < dimension - 1) {
        points.at(count, xml.number("value"), below, above);
      } else {
        points.value(xml.number("value"), below, above);
      }
    }
    if (count != dimension) {
      throw new BadInputException(
          "a point has "
              + Numbers.counted(count, "measurement")
              + " in a set of dimension "
              + dimension);
    }
  }
}
