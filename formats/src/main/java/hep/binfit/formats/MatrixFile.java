package hep.binfit.formats;

import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Doubt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A matrix, such as a covariance, stored as bare rows of numbers in a plain table.
 *
 * <pre>{@code
 * double[][] covariance = MatrixFile.read(Paths.get("covariance.csv"));
 * }</pre>
 */
public final class MatrixFile {
  private MatrixFile() {}

  /** Returns the rows, which are all equally long. */
  public static double[][] read(Path file) {
    return read(file, ReadOptions.NONE);
  }

  /** Returns the rows, read with the options' encoding and decimal mark. */
  public static double[][] read(Path file, ReadOptions options) {
    try (DataFile table = DataFile.open(file, options)) {
      List<StoredObject> objects = table.objects();
      if (objects.size() != 1 || objects.get(0).kind() != Kind.TREE) {
        throw new BadInputException(file + ": this is no matrix; give bare rows of numbers");
      }
      // A matrix has no way to carry a doubt, so one about its numbers stops it.
      List<Warning> doubts = new ArrayList<>(table.warnings());
      doubts.removeIf(Doubt.OPTION_IGNORED::is);
      if (!doubts.isEmpty()) {
        throw new BadInputException(
            file + ": a matrix must be bare rows of numbers, but " + doubts.get(0).message());
      }
      List<Column> columns = table.columns(objects.get(0));
      double[][] rows = new double[0][];
      for (int c = 0; c < columns.size(); c++) {
        Sample column =
            (Sample) table.read(objects.get(0).path() + "/" + columns.get(c).name()).data();
        rows = c == 0 ? new double[column.size()][columns.size()] : rows;
        for (int r = 0; r < rows.length; r++) {
          rows[r][c] = column.coordinate(r, 0);
          if (Double.isNaN(rows[r][c])) {
            throw new BadInputException(
                file
                    + ": row "
                    + (r + 1)
                    + " has no number in column "
                    + (c + 1)
                    + "; put one there");
          }
        }
      }
      return rows;
    }
  }
}
