package hep.binfit.formats.internal.yoda;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads YODA's three syntaxes and Rivet's flat files, which are all blocks from BEGIN to END. */
public final class YodaReader {
  /** YODA's own files. */
  public static final Format FORMAT =
      new Format.OfText(
          "YODA",
          (line, text) -> beginsBlock(line) && text.head().contains("BEGIN YODA_"),
          YodaReader::read);

  /** Files whose blocks have no YODA_ before their type. */
  public static final Format FLAT_FORMAT =
      new Format.OfText("Rivet flat file", (line, text) -> beginsBlock(line), YodaReader::read);

  private static final Pattern BEGIN = Pattern.compile("#*\\s*BEGIN\\s+(\\S+)\\s*(.*)");
  private static final Pattern END = Pattern.compile("#*\\s*END(\\s.*)?");
  private static final Pattern TYPE =
      Pattern.compile("(YODA_)?(?:BINNED)?([A-Z]+)(?:([0-4])D|<([A-Z,]+)>)?(?:_V(\\d{1,3}))?");

  private YodaReader() {}

  private static boolean beginsBlock(String line) {
    return line.contains("BEGIN ")
        && line.matches("#* *BEGIN +(YODA_|HISTO|PROFILE|SCATTER|PLOT|VALUE|COUNTER).*");
  }

  private static void read(Text text, ParsedFile file) throws IOException {
    Decimals decimals = new Decimals();
    try (BufferedReader in = text.open()) {
      long number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        Matcher begin = BEGIN.matcher(line.trim());
        if (begin.matches()) {
          Block block = new Block(decimals, begin.group(1).matches("YODA_.*_V\\d+"));
          number = fill(block, in, number, begin.group(2));
          add(file, begin.group(1), begin.group(2), block);
        } else if (!line.trim().isEmpty() && "#`".indexOf(line.trim().charAt(0)) < 0) {
          throw new BadInputException(
              "line " + number + ", " + Decimals.quoted(line) + ", lies outside BEGIN and END");
        }
      }
    }
  }

  /** Returns the number of the block's last line. */
  private static long fill(Block block, BufferedReader in, long first, String path)
      throws IOException {
    long number = first;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      number++;
      if (line.contains("END") && END.matcher(line.trim()).matches()) {
        return number;
      }
      if (line.contains("BEGIN") && BEGIN.matcher(line.trim()).matches()) {
        break;
      }
      block.add(line, number);
    }
    throw new BadInputException(
        "the file is truncated or damaged: "
            + Decimals.quoted(path)
            + ", begun in line "
            + first
            + ", has no END");
  }

  private static void add(ParsedFile file, String type, String begun, Block block) {
    Map<String, String> annotations = block.annotations();
    String path =
        !begun.isEmpty()
            ? begun
            : annotations.getOrDefault("Path", annotations.getOrDefault("AidaPath", "/"));
    Optional<BlockType> known = blockType(type);
    if (known.isPresent()) {
      file.add(
          path,
          known.get().kind(),
          type,
          warnings -> {
            block.check();
            return known.get().decode(block, warnings).withTitles(block.titles());
          });
    } else if (!type.equals("PLOT")) {
      file.add(path, Kind.OTHER, type);
    }
  }

  private static Optional<BlockType> blockType(String type) {
    Matcher parts = TYPE.matcher(type);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String axes =
        parts.group(3) == null ? "" : "DDDD".substring(0, Integer.parseInt(parts.group(3)));
    if (parts.group(4) != null) {
      axes = parts.group(4).replace(",", "");
    }
    int version = parts.group(5) == null ? 1 : Integer.parseInt(parts.group(5));
    return BlockType.of(parts.group(2), axes, parts.group(1) == null ? BlockType.FLAT : version);
  }
}
