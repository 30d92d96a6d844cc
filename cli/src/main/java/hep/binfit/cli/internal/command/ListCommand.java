package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.PatchOption;
import hep.binfit.cli.internal.option.TextFileOptions;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.HarmlessWriter;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.formats.internal.FileAccess;
import hep.binfit.formats.internal.Summary;
import hep.binfit.formats.internal.report.FunctionOptions;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.internal.text.TextTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the objects in a file, the branches of its trees, and saved fits.",
    footer = {"binfit ls events.csv"})
final class ListCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "FILE, or FILE:PATH for one folder or tree.")
  String file = "";

  @Mixin TextFileOptions textFiles = new TextFileOptions();
  @Mixin PatchOption patches = new PatchOption();

  @Override
  public ExitStatus run(Output output) throws IOException {
    DataLocation location = DataLocation.parse(file);
    try (DataFile opened = open(location, output)) {
      Map<StoredObject, List<Column>> listing = new LinkedHashMap<>();
      Map<StoredObject, List<StoredFunction>> saved = new HashMap<>();
      Map<StoredObject, Summary> sizes = new HashMap<>();
      for (StoredObject object : under(location.path(), opened.objects())) {
        boolean tree = object.kind() == Kind.TREE;
        listing.put(
            object, tree ? parts(() -> opened.columns(object), output) : Collections.emptyList());
        saved.put(object, parts(() -> opened.functions(object), output));
        sizes.put(object, FileAccess.get().summary(opened, object));
      }
      Function<StoredObject, Summary> summaries =
          object -> sizes.getOrDefault(object, Summary.NONE);
      Function<StoredObject, List<StoredFunction>> functions =
          object -> saved.getOrDefault(object, Collections.emptyList());
      output.warn(opened.warnings());
      if (location.files().size() > 1) {
        output.note(
            location.file()
                + " is listed, the first of the "
                + location.files().size()
                + " files that match");
      }
      output.print(
          () -> JsonReport.ofListing(opened.format(), listing, functions, summaries),
          out -> out.write(table(listing, functions, summaries)));
    }
    return ExitStatus.DONE;
  }

  private DataFile open(DataLocation location, Output output) {
    if (!patches.isGiven()) {
      return textFiles.open(location.file(), output);
    }
    output.ignored.add(
        "on a patched workspace, which is plain JSON; leave it out", "--encoding", "--decimal");
    WorkspaceFile patched = patches.apply(WorkspaceFile.read(PatchOption.oneFile(location)));
    output.warn(patched.warnings());
    return DataFile.open(patched.toString(), patched.toJson().getBytes(StandardCharsets.UTF_8));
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

  /** One damaged object does not hide the rest of the file. */
  private static <T> List<T> parts(Supplier<List<T>> parts, Output output) {
    try {
      return parts.get();
    } catch (BadInputException e) {
      output.warn(Doubt.UNLISTED_OBJECTS.because(String.valueOf(e.getMessage())));
      return Collections.emptyList();
    }
  }

  private static String table(
      Map<StoredObject, List<Column>> listing,
      Function<StoredObject, List<StoredFunction>> functions,
      Function<StoredObject, Summary> summaries) {
    TextTable table = new TextTable("llll").row("path", "kind", "type", "contents");
    listing.forEach(
        (object, columns) -> {
          String path = HarmlessWriter.cell(object.path());
          List<StoredFunction> saved = functions.apply(object);
          boolean isFunction = object.kind() == Kind.OTHER && !saved.isEmpty();
          if (!isFunction) {
            table.row(
                path,
                object.kind().toString(),
                HarmlessWriter.cell(object.type()),
                HarmlessWriter.cell(summaries.apply(object).toString()));
          }
          for (StoredFunction function : saved) {
            table.row(
                isFunction ? path : path + "/" + HarmlessWriter.cell(function.name()),
                "function",
                function.type(),
                HarmlessWriter.cell(FunctionOptions.orRemark(function)));
          }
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
