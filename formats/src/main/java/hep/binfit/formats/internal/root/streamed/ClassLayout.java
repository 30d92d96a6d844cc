package hep.binfit.formats.internal.root.streamed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of one version of a class, in the order in which they are written. */
final class ClassLayout {
  final List<Member> members;

  /** False if only the first members are given, and the rest is to be stepped over. */
  final boolean complete;

  ClassLayout(List<Member> members, boolean complete) {
    this.members = members;
    this.complete = complete;
  }

  /**
   * Returns the first members of a class for which files may have no record: those that records are
   * themselves made of, those that ROOT writes by hand, and the leaves, which go-hep leaves out.
   */
  static @Nullable ClassLayout builtIn(String className) {
    switch (className) {
      case "TNamed":
        return start(base("TObject"), strings("fName", "fTitle"));
      case "TObjString":
        return start(base("TObject"), strings("fString"));
      case "TCanvas":
        return start(base("TPad"));
      case "TStreamerInfo":
        return start(base("TNamed"), ints("fCheckSum", "fClassVersion"), pointer("fElements"));
      case "TStreamerElement":
        return start(
            base("TNamed"),
            ints("fType", "fSize", "fArrayLength", "fArrayDim"),
            new Member[] {new Member("fMaxIndex", Member.FIXED_ARRAY + Member.INT, "", 5, "", "")},
            strings("fTypeName"));
      case "TStreamerBasicPointer":
        return start(base("TStreamerElement"), ints("fCountVersion"), strings("fCountName"));
      case "TStreamerSTLstring":
        return start(base("TStreamerSTL"));
      case "TLeaf":
        return start(
            base("TNamed"),
            ints("fLen", "fLenType", "fOffset"),
            members(Member.BOOL, "fIsRange", "fIsUnsigned"),
            pointer("fLeafCount"));
      default:
        if (className.startsWith("TStreamer")) {
          return start(base("TStreamerElement"));
        }
        return className.matches("TLeaf[OBSILGFDC]") ? start(base("TLeaf")) : null;
    }
  }

  private static ClassLayout start(Member[]... groups) {
    List<Member> members = new ArrayList<>();
    for (Member[] group : groups) {
      members.addAll(Arrays.asList(group));
    }
    return new ClassLayout(members, false);
  }

  private static Member[] base(String name) {
    return members(Member.BASE, name);
  }

  private static Member[] ints(String... names) {
    return members(Member.INT, names);
  }

  private static Member[] strings(String... names) {
    return members(Member.STRING, names);
  }

  private static Member[] pointer(String name) {
    return members(Member.OBJECT_POINTER, name);
  }

  private static Member[] members(int code, String... names) {
    return Arrays.stream(names)
        .map(name -> new Member(name, code, "", 0, "", ""))
        .toArray(Member[]::new);
  }
}
