package hep.binfit.cli.internal.option;

import hep.binfit.formats.DataLocation;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.stats.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that patches a workspace. */
public final class PatchOption {
  @Option(
      names = "--patch",
      paramLabel = "FILE[:NAME]",
      order = 12,
      description =
          "Change a workspace by a JSON Patch, or by the patch of a patch set with this name or these values. Repeatable.")
  List<String> patches = new ArrayList<>();

  public boolean isGiven() {
    return !patches.isEmpty();
  }

  /** Returns the workspace with the patches, in their order. */
  public WorkspaceFile apply(WorkspaceFile workspace) {
    WorkspaceFile patched = workspace;
    for (String patch : patches) {
      DataLocation where = DataLocation.parse(patch);
      patched = patched.withPatch(oneFile(where), where.path());
    }
    return patched;
  }

  /** Returns the file of a workspace or a patch. */
  public static Path oneFile(DataLocation where) {
    if (where.files().size() > 1) {
      throw new BadInputException(
          where
              + " fits "
              + where.files().size()
              + " files, and workspaces and patches are not joined; name one");
    }
    return where.file();
  }
}
