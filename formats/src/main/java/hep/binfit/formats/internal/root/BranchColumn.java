package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.EntryLayout.Size;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.Encoding;
import hep.binfit.formats.internal.root.streamed.Member;
import hep.binfit.formats.internal.root.streamed.PackedFloat;
import hep.binfit.formats.internal.root.streamed.Primitive;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.formats.internal.root.streamed.Streamers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One leaf of a branch: its name, its type and, if it is flat numbers or a string, its layout. */
final class BranchColumn {
  private static final Pattern VECTOR =
      Pattern.compile("(?:std::)?(?:vector|ROOT::(?:VecOps::)?RVec)<([^<>,]+)(?:,.*)?>");

  // TBranchElement::fType: a whole object or member, an object with a streamer of its own, or one
  // member of all items of a collection.
  private static final int PLAIN = 0;
  private static final int SELF_STREAMED = -1;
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
      EntryLayout layout =
          counters.size() > 1
              ? null
              : encoding != null
                  ? EntryLayout.ofLeaf(encoding, values(leaf), before, entry)
                  : leaf.className().equals("TLeafC") ? EntryLayout.ofText(before, entry) : null;
      columns.add(
          new BranchColumn(
              branch,
              branch.text("fName") + (leaves.size() == 1 ? "" : "." + leaf.text("fName")),
              typeOf(leaf) + (counters.size() > 1 ? " among leaves of several lengths" : ""),
              layout,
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
    String owner = branch.text("fClassName");
    int index = branch.integer("fID");
    if (index < 0) {
      return ofObject(branch, owner);
    }
    Member member = streamers.member(owner, branch.integer("fClassVersion"), index);
    if (member == null) {
      return element(branch, "member of " + owner, null);
    }
    Encoding encoding = member.encoding();
    return encoding == null
        ? ofObject(branch, member.typeName())
        : ofNumbers(branch, member, encoding);
  }

  private static BranchColumn ofObject(StreamedObject branch, String type) {
    boolean whole = branch.integer("fType") == PLAIN && branch.itemsOf("fBranches").isEmpty();
    boolean single = whole || branch.integer("fType") == SELF_STREAMED;
    if (single && type.matches("(std::)?string|TString")) {
      // As a member, a std::string follows a byte count and a version.
      int header = branch.integer("fID") >= 0 && !type.equals("TString") ? 6 : 0;
      return element(branch, type, EntryLayout.ofText(new Size(header, 0), new Size(header, 1)));
    }
    return element(branch, type + (isOfItems(branch) ? "[]" : ""), whole ? vector(type) : null);
  }

  private static BranchColumn ofNumbers(StreamedObject branch, Member member, Encoding encoding) {
    int counts = (isOfItems(branch) ? 1 : 0) + (member.isCounted() ? 1 : 0);
    String type =
        encoding + String.join("", Collections.nCopies(counts, "[]")) + dimension(member.repeats());
    boolean flat =
        counts < 2
            && (isOfItems(branch) || branch.integer("fType") == PLAIN)
            && member.code() != BITS
            && member.code() == branch.integer("fStreamerType");
    Size values = counts == 0 ? new Size(member.repeats(), 0) : new Size(0, member.repeats());
    // A counted array starts with a byte that says whether it is there.
    int header = member.isCounted() ? 1 : 0;
    return element(branch, type, flat ? EntryLayout.ofMember(encoding, values, header) : null);
  }

  private static boolean isOfItems(StreamedObject branch) {
    return branch.integer("fType") == OF_CLONES || branch.integer("fType") == OF_CONTAINER;
  }

  private static BranchColumn element(
      StreamedObject branch, String type, @Nullable EntryLayout layout) {
    String name = branch.text("fName").replaceAll("\\[\\d*\\]", "");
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
