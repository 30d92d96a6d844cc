package hep.binfit.formats.root.internal;

import hep.binfit.formats.root.internal.EntryLayout.Size;
import hep.binfit.formats.root.internal.container.Damage;
import hep.binfit.formats.root.internal.streamed.Encoding;
import hep.binfit.formats.root.internal.streamed.Member;
import hep.binfit.formats.root.internal.streamed.PackedFloat;
import hep.binfit.formats.root.internal.streamed.Primitive;
import hep.binfit.formats.root.internal.streamed.StreamedObject;
import hep.binfit.formats.root.internal.streamed.Streamers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One leaf of a branch: its name, its type and, if it is flat numbers, their layout. */
final class BranchColumn {
  private static final Pattern VECTOR =
      Pattern.compile("(?:std::)?(?:vector|ROOT::(?:VecOps::)?RVec)<([^<>,]+)(?:,.*)?>");

  // TBranchElement::fType: a whole object or member, or one member of all items of a collection.
  private static final int PLAIN = 0;
  private static final int OF_CLONES = 31;
  private static final int OF_CONTAINER = 41;

  /** TObject::fBits, whose size varies. */
  private static final int BITS = 15;

  final StreamedObject branch;
  final String name;
  final String type;
  final @Nullable EntryLayout layout;

  /** The leaf that gives the count of the branch's arrays, if a leaf does. */
  final @Nullable StreamedObject counter;

  /** The leaf that this column is, by which another branch may name it as its counter. */
  final @Nullable StreamedObject leaf;

  private BranchColumn(
      StreamedObject branch,
      String name,
      String type,
      @Nullable EntryLayout layout,
      @Nullable StreamedObject leaf,
      @Nullable StreamedObject counter) {
    this.branch = branch;
    this.name = name;
    this.type = type;
    this.layout = layout;
    this.leaf = leaf;
    this.counter = counter;
  }

  static List<BranchColumn> of(StreamedObject branch, Streamers streamers) {
    if (branch.className().equals("TBranchElement")) {
      return Collections.singletonList(ofElement(branch, streamers));
    }
    List<StreamedObject> leaves = branch.itemsOf("fLeaves");
    return branch.className().equals("TBranch") && !leaves.isEmpty()
        ? ofLeaves(branch, leaves)
        : Collections.singletonList(unreadable(branch, branch.text("fName")));
  }

  static BranchColumn unreadable(StreamedObject branch, String name) {
    return new BranchColumn(branch, name, branch.className(), null, null, null);
  }

  /** A branch from a leaf list such as {@code "n/I:x[n]/F"} writes its leaves in turn. */
  private static List<BranchColumn> ofLeaves(StreamedObject branch, List<StreamedObject> leaves) {
    Size entry = Size.ZERO;
    Set<StreamedObject> counters = new HashSet<>();
    for (StreamedObject leaf : leaves) {
      entry = entry.plus(bytes(leaf));
      if (encoding(leaf) == null) {
        counters.add(leaf); // a string or an object, of a length of its own
      } else if (leaf.has("fLeafCount")) {
        counters.add(leaf.object("fLeafCount"));
      }
    }
    StreamedObject counter = counters.size() == 1 ? counters.iterator().next() : null;
    List<BranchColumn> columns = new ArrayList<>();
    Size before = Size.ZERO;
    for (StreamedObject leaf : leaves) {
      Encoding encoding = encoding(leaf);
      boolean flat = encoding != null && counters.size() <= 1;
      columns.add(
          new BranchColumn(
              branch,
              branch.text("fName") + (leaves.size() == 1 ? "" : "." + leaf.text("fName")),
              typeOf(leaf) + (counters.size() > 1 ? " among leaves of several lengths" : ""),
              flat && encoding != null
                  ? EntryLayout.ofLeaf(encoding, values(leaf), before, entry)
                  : null,
              leaf,
              counter));
      before = before.plus(bytes(leaf));
    }
    return columns;
  }

  private static @Nullable Encoding encoding(StreamedObject leaf) {
    String className = leaf.className();
    if (className.equals("TLeafF16") || className.equals("TLeafD32")) {
      return PackedFloat.of(className.equals("TLeafF16"), leaf.text("fTitle"));
    }
    Primitive type =
        className.startsWith("TLeaf") && !className.equals("TLeafC")
            ? Primitive.ofSuffix(className.substring("TLeaf".length()))
            : null;
    return type != null && leaf.number("fIsUnsigned") != 0 ? type.unsigned() : type;
  }

  private static Size values(StreamedObject leaf) {
    int length = leaf.integer("fLen");
    if (length < 0) {
      throw new Damage("the leaf '" + leaf.text("fName") + "' has the length " + length);
    }
    int repeats = Math.max(1, length);
    return leaf.has("fLeafCount") ? new Size(0, repeats) : new Size(repeats, 0);
  }

  private static Size bytes(StreamedObject leaf) {
    Encoding encoding = encoding(leaf);
    return encoding == null ? new Size(0, 1) : values(leaf).times(encoding.size());
  }

  private static String typeOf(StreamedObject leaf) {
    Encoding encoding = encoding(leaf);
    if (encoding == null) {
      return leaf.className().equals("TLeafC") ? "string" : leaf.className();
    }
    String counted =
        leaf.has("fLeafCount") ? "[" + leaf.object("fLeafCount").text("fName") + "]" : "";
    return encoding + counted + dimension(leaf.integer("fLen"));
  }

  /** A TBranchElement holds an object, or one member of a split object or collection. */
  private static BranchColumn ofElement(StreamedObject branch, Streamers streamers) {
    String name = branch.text("fName").replaceAll("\\[\\d*\\]", "");
    int role = branch.integer("fType");
    String type = branch.text("fClassName");
    Member member = streamers.member(type, branch.integer("fClassVersion"), branch.integer("fID"));
    Encoding encoding = member == null ? null : member.encoding();
    boolean ofItems = role == OF_CLONES || role == OF_CONTAINER;
    EntryLayout layout = null;
    if (member == null || encoding == null) {
      boolean known = member != null || branch.integer("fID") < 0;
      type = member != null ? member.typeName() : known ? type : "member of " + type;
      layout = role == PLAIN && branch.itemsOf("fBranches").isEmpty() ? vector(type) : null;
      type += ofItems ? "[]" : "";
    } else {
      boolean varies = ofItems || member.isCounted();
      type =
          encoding
              + (ofItems ? "[]" : "")
              + (member.isCounted() ? "[]" : "")
              + dimension(member.repeats());
      Size values = varies ? new Size(0, member.repeats()) : new Size(member.repeats(), 0);
      if ((role == PLAIN || (ofItems && !member.isCounted()))
          && member.code() != BITS
          && member.code() == branch.integer("fStreamerType")) {
        // A counted array starts with a byte that says whether it is there.
        layout = EntryLayout.ofMember(encoding, values, member.isCounted() ? 1 : 0);
      }
    }
    return new BranchColumn(branch, name, type, layout, null, null);
  }

  private static @Nullable EntryLayout vector(String type) {
    Matcher vector = VECTOR.matcher(type);
    Primitive element = vector.matches() ? Primitive.named(vector.group(1).trim()) : null;
    return element == null ? null : EntryLayout.ofVector(element);
  }

  private static String dimension(int length) {
    return length > 1 ? "[" + length + "]" : "";
  }
}
