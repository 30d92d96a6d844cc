package hep.binfit.formats.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column is for, going by its name. The first name of each is the one that is written. */
enum Role {
  LOW(
      "low lo lower xlow xlo xmin binlow binlo lowedge loweredge binlowedge leftedge left from"
          + " binleft binlower binmin binstart binleftedge binloweredge edgelow xleft xlower"
          + " lowedges loweredges leftedges lowerbound lowerlimit"),
  HIGH(
      "high hi upper up xhigh xhi xmax xup binhigh binhi highedge upperedge upedge rightedge right to"
          + " binright binupper binup binmax binend binhighedge binupedge binrightedge binupperedge"
          + " edgehigh xright xupper highedges upperedges rightedges upperbound upperlimit"),
  Y_LOW("ylow ylo ymin yleft ylower"),
  Y_HIGH("yhigh yhi ymax yup yright yupper"),
  Z_LOW("zlow zlo zmin zleft zlower"),
  Z_HIGH("zhigh zhi zmax zup zright zupper"),
  CONTENT("content contents count counts events n sumw height frequency bincontent nevents"),
  SUMW2("sumw2 sw2 variance variances error2 err2"),
  ENTRIES("entries numentries"),
  ERROR("error errors err uncertainty unc sigma yerror yerr ey dy binerror"),
  ERROR_LOW("error_low errordown errorminus error- errlow errdown errminus err- yerrlow yerr-"),
  ERROR_HIGH("error_high errorup errorplus error+ errhigh errup errplus err+ yerrhigh yerr+"),
  PASSED("passed pass successes"),
  TRIALS("trials total"),
  PASSED_SUMW2("passed_sumw2"),
  TRIALS_SUMW2("trials_sumw2"),
  DENSITY("density"),
  MEAN("mean"),
  VALUE("value values val"),
  X("x center centre bincenter bincentre"),
  Y("y"),
  Z("z"),
  X_ERROR("x_error xerr ex dx"),
  X_BELOW("x_below xerrorlow xerrlow xerr-"),
  X_ABOVE("x_above xerrorhigh xerrhigh xerr+"),
  Y_BELOW("y_below"),
  Y_ABOVE("y_above"),
  Z_BELOW("z_below"),
  Z_ABOVE("z_above"),
  VALUE_X("value_x"),
  VALUE_Y("value_y"),
  VALUE_Z("value_z"),
  WEIGHT("weight weights w"),
  GAP("gap"),
  LABEL("label"),
  Y_LABEL("y_label"),
  Z_LABEL("z_label");

  private static final Pattern PER_UNIT = Pattern.compile("(?i)/|%|-1|\\bper\\b");
  private static final Pattern RELATIVE = Pattern.compile("(?i)%|\\b(rel|percent|frac)");
  private static final Map<String, Role> BY_NAME = new HashMap<>();

  static {
    for (Role role : values()) {
      for (String name : role.names.split(" ", -1)) {
        BY_NAME.put(name.replace("_", ""), role);
      }
    }
  }

  private final String names;

  Role(String names) {
    this.names = names;
  }

  static Optional<Role> named(String column) {
    Role role = BY_NAME.get(folded(column));
    // Counts per GeV are no counts, and an error in percent is not the error.
    boolean isError = role == ERROR || role == ERROR_LOW || role == ERROR_HIGH;
    boolean scaled =
        (role == CONTENT && PER_UNIT.matcher(column).find())
            || (isError && RELATIVE.matcher(column).find());
    return scaled ? Optional.empty() : Optional.ofNullable(role);
  }

  static Role low(int axis) {
    return along(axis, LOW, Y_LOW, Z_LOW);
  }

  static Role high(int axis) {
    return along(axis, HIGH, Y_HIGH, Z_HIGH);
  }

  static Role position(int axis) {
    return along(axis, X, Y, Z);
  }

  static Role below(int axis) {
    return along(axis, X_BELOW, Y_BELOW, Z_BELOW);
  }

  static Role above(int axis) {
    return along(axis, X_ABOVE, Y_ABOVE, Z_ABOVE);
  }

  static Role value(int axis) {
    return along(axis, VALUE_X, VALUE_Y, VALUE_Z);
  }

  static Role label(int axis) {
    return along(axis, LABEL, Y_LABEL, Z_LABEL);
  }

  /** Tells whether a column has this role's own name rather than another word for it. */
  boolean isOwnName(String column) {
    return folded(column).equals(toString().replace("_", ""));
  }

  @Override
  public String toString() {
    return names.split(" ", 2)[0];
  }

  private static Role along(int axis, Role... roles) {
    return roles[axis];
  }

  /** Drops letter case, a unit in brackets, and all punctuation but a sign at the end. */
  private static String folded(String column) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < column.length(); i++) {
      char c = column.charAt(i) == '\u00B2' ? '2' : column.charAt(i);
      if ((c == '[' || c == '(') && name.length() > 0 && !column.startsWith("(w", i)) {
        break;
      }
      if (Character.isLetterOrDigit(c) || ((c == '+' || c == '-') && i == column.length() - 1)) {
        name.append(Character.toLowerCase(c));
      }
    }
    return name.toString();
  }
}
