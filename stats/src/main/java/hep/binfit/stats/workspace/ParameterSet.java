package hep.binfit.stats.workspace;

import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The parameters of one modifier's name, one or one for each bin, as they are gathered and then
 * overridden by a measurement.
 */
final class ParameterSet {
  /** What is known of one of them. */
  private static final class Member {
    double start;
    double lower;
    double upper;
    boolean fixed;

    /** The constraint's measurement, and its sigma or its Poisson factor. */
    double measured;

    double width = 1;
  }

  final Modifier type;

  private final String name;
  private final Element origin;
  private final List<Member> members = new ArrayList<>();

  ParameterSet(String name, Modifier type, Element origin) {
    this.name = name;
    this.type = type;
    this.origin = origin;
  }

  int size() {
    return members.size();
  }

  String nameOf(int index) {
    return type.isPerBin() ? name + "[" + index + "]" : name;
  }

  /** Adds usual members until there are so many. */
  void extendTo(int count) {
    while (members.size() < count) {
      Member member = new Member();
      member.start = type.start;
      member.lower = type.lower;
      member.upper = type.upper;
      member.measured = type.start;
      members.add(member);
    }
  }

  /**
   * Adds a member that is known to a bin's error. Without a content or an error it is fixed, and
   * its constraint stays.
   */
  void addBin(double content, double error) {
    extendTo(members.size() + 1);
    Member member = members.get(members.size() - 1);
    member.fixed = !(content > 0 && error > 0);
    if (!member.fixed) {
      member.width = type == Modifier.SHAPESYS ? Math.pow(content / error, 2) : error / content;
      member.measured = type == Modifier.SHAPESYS ? member.width : 1;
    }
  }

  void override(Element settings) {
    settings.only("name", "inits", "bounds", "auxdata", "factors", "sigmas", "fixed");
    each(settings.get("inits"), true, (member, value) -> member.start = value.number());
    each(
        settings.get("bounds"),
        true,
        (member, value) -> {
          double[] ends = value.numbers(2, "end");
          member.lower = ends[0];
          member.upper = ends[1];
        });
    each(
        settings.get("auxdata"),
        type.isConstrained(),
        (member, value) -> member.measured = value.number());
    each(
        settings.get("factors"),
        type == Modifier.SHAPESYS,
        (member, value) -> member.width = value.positive());
    each(
        settings.get("sigmas"),
        type == Modifier.LUMI || type == Modifier.STATERROR,
        (member, value) -> member.width = value.positive());
    if (settings.get("fixed").isGiven()) {
      members.forEach(member -> member.fixed = settings.get("fixed").flag());
    }
    for (Member member : members) {
      if (type == Modifier.LUMI && !settings.get("sigmas").isGiven()) {
        member.measured = Double.NaN;
      }
      if (member.start < member.lower || member.start > member.upper) {
        throw settings.refusal(
            "the start of "
                + name
                + ", "
                + Numbers.text(member.start)
                + ", lies outside its bounds; change inits or bounds");
      }
    }
  }

  ParameterSettings addTo(ParameterSettings others) {
    ParameterSettings settings = others;
    for (int j = 0; j < members.size(); j++) {
      Member member = members.get(j);
      if (Double.isNaN(member.start + member.lower + member.measured)) {
        throw origin.refusal(
            "lumi has no defaults; give its inits, bounds, auxdata and sigmas among the measurement's parameters");
      }
      String own = nameOf(j);
      settings =
          member.fixed || member.lower == member.upper
              ? settings.withFixed(own, member.start)
              : settings.withStart(own, member.start).withLimit(own, member.lower, member.upper);
      if (type.isConstrained()) {
        settings =
            type == Modifier.SHAPESYS
                ? settings.withPoissonConstraint(own, member.measured, member.width)
                : settings.withConstraint(own, member.measured, member.width);
      }
    }
    return settings;
  }

  private void each(Element list, boolean allowed, BiConsumer<Member, Element> setting) {
    if (list.isGiven() && !allowed) {
      throw list.refusal("a " + type + " has no such setting; remove it");
    }
    List<Element> values =
        list.isGiven()
            ? list.items(members.size(), "parameter of " + name)
            : Collections.emptyList();
    for (int j = 0; j < values.size(); j++) {
      setting.accept(members.get(j), values.get(j));
    }
  }
}
