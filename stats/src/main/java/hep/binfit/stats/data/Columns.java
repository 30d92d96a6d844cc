package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;

/** Checks and copies of the arrays that data are made from. */
final class Columns {
  private Columns() {}

  static void checkDimension(int dimension) {
    if (dimension < 1 || dimension > 3) {
      throw new BadInputException(
          "data of " + dimension + " dimensions are not supported; give 1, 2 or 3");
    }
  }

  static double[] copy(double[] values, int size, String what, String unit) {
    if (values.length != size) {
      throw new BadInputException(
          values.length
              + " "
              + what
              + " were given for "
              + size
              + " "
              + unit
              + "; give one for each");
    }
    return values.clone();
  }

  static double[][] copyCoordinates(double[][] coordinates, int size, String unit) {
    checkDimension(coordinates.length);
    double[][] copies = new double[coordinates.length][];
    for (int d = 0; d < copies.length; d++) {
      copies[d] = copy(coordinates[d], size, "xyz".charAt(d) + " values", unit);
    }
    return copies;
  }
}
