package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.TextFileOptions;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.HarmlessWriter;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.internal.text.TextTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "List the objects in a file, and the branches of its trees.")
final class ListCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "FILE, or FILE:PATH for one folder or tree.")
  String file = "";

  @Mixin TextFileOptions textFiles = new TextFileOptions();

  @Override
  public ExitStatus run(Output output) throws IOException {
    DataLocation location = DataLocation.parse(file);
    try (DataFile opened = textFiles.open(location.file(), output)) {
      Map<StoredObject, List<Column>> listing = new LinkedHashMap<>();
      for (StoredObject object : under(location.path(), opened.objects())) {
        listing.put(object, columns(opened, object, output));
      }
      output.warn(opened.warnings());
      output.print(
          () -> JsonReport.ofListing(opened.format(), listing), out -> out.write(table(listing)));
    }
    return ExitStatus.DONE;
  }

  private static List<StoredObject> under(String path, List<StoredObject> objects) {
    List<StoredObject> chosen = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    for (StoredObject object : objects) {
      paths.add(object.path());
      if (asFolder(object.path()).startsWith(asFolder(path))) {
        chosen.add(object);
      }
    }
    if (chosen.isEmpty() && !path.isEmpty()) {
      throw Spelling.unknown("path", path, paths);
    }
    return chosen;
  }

  private static String asFolder(String path) {
    return ("/" + path + "/").replaceAll("/+", "/");
  }

  /** One damaged tree does not hide the rest of the file. */
  private static List<Column> columns(DataFile file, StoredObject object, Output output) {
    try {
      return object.kind() == Kind.TREE ? file.columns(object) : Collections.emptyList();
    } catch (BadInputException e) {
      output.warn(Doubt.UNLISTED_OBJECTS.because(String.valueOf(e.getMessage())));
      return Collections.emptyList();
    }
  }

  private static String table(Map<StoredObject, List<Column>> listing) {
    TextTable table = new TextTable("lll").row("path", "kind", "type");
    listing.forEach(
        (object, columns) -> {
          String path = HarmlessWriter.cell(object.path());
          table.row(path, object.kind().toString(), HarmlessWriter.cell(object.type()));
          for (Column column : columns) {
            table.row(
                path + "/" + HarmlessWriter.cell(column.name()),
                column.isReadable() ? "column" : Kind.OTHER.toString(),
                HarmlessWriter.cell(column.type()));
          }
        });
    return table.toString();
  }
}
