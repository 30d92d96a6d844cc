package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.stats.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The decoded members of an object and of its bases. */
final class MemberValues {
  /** The contents, if the object is a collection. */
  final List<@Nullable StreamedObject> slots = new ArrayList<>();

  private final Map<String, Object> values = new HashMap<>();
  private @Nullable String undescribed;

  @Nullable Object get(String name) {
    return values.get(name);
  }

  void put(String name, @Nullable Object value) {
    if (value != null) {
      values.put(name, value);
    }
  }

  /** Notes a part that was stepped over. That matters only if a member turns out to be missing. */
  void skipped(String className, int version) {
    if (undescribed == null) {
      undescribed = "version " + version + " of " + className;
    }
  }

  BadInputException lacking(String className, String member) {
    return undescribed == null
        ? new Damage("a " + className + " lacks its " + member)
        : new BadInputException(
            "the file has no streamer record for "
                + undescribed
                + ", so the "
                + member
                + " cannot be found; copy the object to a new file with ROOT");
  }
}
