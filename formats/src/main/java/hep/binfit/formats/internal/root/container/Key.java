package hep.binfit.formats.internal.root.container;

/** The header of a record: what it holds, where it lies, and its sizes. */
public final class Key {
  /** A key or directory whose version is above this has 64-bit offsets. */
  static final int WIDE_VERSIONS = 1000;

  private final int recordLength;
  private final int objectLength;
  private final int headerLength;
  private final int cycle;
  private final long position;
  private final String className;
  private final String name;

  /** Reads a key, leaving the cursor after its title. */
  public Key(Cursor in) {
    recordLength = in.int32();
    boolean wide = in.int16() > WIDE_VERSIONS;
    objectLength = in.int32();
    in.skip(4); // the date
    headerLength = in.uint16();
    cycle = Math.abs(in.int16()); // negative marks a cycle that purging must keep
    position = in.offset(wide);
    in.offset(wide); // the parent directory
    className = in.string();
    name = in.string();
    in.string(); // the title
  }

  /** Returns the class of the object. */
  public String className() {
    return className;
  }

  /** Returns the name of the object. */
  public String name() {
    return name;
  }

  /** Returns the number that tells apart the saved states of one name. */
  public int cycle() {
    return cycle;
  }

  /** Returns the length of the header, from whose start the offsets inside an object count. */
  public int headerLength() {
    return headerLength;
  }

  /** Returns where the record starts in the file. */
  public long position() {
    return position;
  }

  /** Returns the length of the record in the file, header included. */
  public int recordLength() {
    return recordLength;
  }

  /** Returns the length of the object once it is decompressed. */
  public int objectLength() {
    return objectLength;
  }

  /** Tells whether the record is a directory. */
  public boolean isDirectory() {
    return className.equals("TDirectory") || className.equals("TDirectoryFile");
  }
}
