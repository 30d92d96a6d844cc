package hep.binfit.formats.internal.numpy;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One array, as described by its header: a Python literal with the keys descr, fortran_order and
 * shape.
 */
public final class NpyArray {
  /** What each file starts with, as ISO 8859-1 characters. */
  public static final String MAGIC = "\223NUMPY";

  /** NumPy itself refuses a header of more than 10,000 bytes, unless it is told to trust it. */
  private static final int LONGEST_HEADER = 1 << 20;

  private static final Pattern PYTHON = Pattern.compile("\"[^\"]*+\"|'[^']*+'|[()]|True|False|L");

  final int[] shape;
  final boolean fortranOrder;
  final List<ItemField> fields = new ArrayList<>();

  private final Source source;
  private final int dataStart;
  private final int itemBytes;

  /** Reads the header. */
  public NpyArray(Source source) throws IOException {
    this.source = source;
    Document header;
    try (DataInputStream in = new DataInputStream(source.stream())) {
      byte[] start = new byte[MAGIC.length() + 2];
      in.readFully(start);
      int version = start[MAGIC.length()];
      int length =
          version == 1
              ? Short.toUnsignedInt(Short.reverseBytes(in.readShort()))
              : Integer.reverseBytes(in.readInt());
      if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC)
          || version < 1
          || version > 3
          || length < 0
          || length > LONGEST_HEADER) {
        throw damaged("it is not of version 1, 2 or 3", null);
      }
      byte[] text = new byte[length];
      in.readFully(text);
      dataStart = start.length + (version == 1 ? 2 : 4) + length;
      header =
          parse(
              new String(
                  text, version == 3 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1));
    }
    shape = lengths(header.get("shape"));
    fortranOrder = header.get("fortran_order").isTrue();
    itemBytes = addFields("", header.get("descr"), 0, 1);
  }

  /** Returns the numbers as nested lists, as a {@link Document} takes them. */
  public Object nested() throws IOException {
    double[] values = values();
    return shape.length == 0 ? (Object) values[0] : nested(values, 0, 0, values.length);
  }

  /** Tells whether the items are numbers, and not records or text. */
  boolean isPlain() {
    return fields.size() == 1 && fields.get(0).name.isEmpty() && fields.get(0).isNumber();
  }

  /** Returns the numbers of a plain array, the last axis fastest. */
  double[] values() throws IOException {
    if (!isPlain()) {
      throw new BadInputException("the array must hold plain numbers; save it with the type float");
    }
    int size = Limits.VALUES.check(size(shape));
    ColumnBlock block = new ColumnBlock();
    try (ItemReader reader = reader(fields.get(0), 0, 1, size)) {
      reader.read(size, block);
    }
    double[] values = new double[size];
    Arrays.setAll(values, i -> block.values()[fortranOrder ? transposed(i) : i]);
    return values;
  }

  /** Starts on a field of so many items: one, and then each so many further on. */
  ItemReader reader(ItemField field, long first, int step, int items) throws IOException {
    return new ItemReader(
        source.stream(),
        field,
        dataStart + first * itemBytes + field.offset,
        (long) step * itemBytes,
        items);
  }

  private Object nested(double[] values, int axis, int start, int size) {
    if (axis == shape.length - 1 || size == 0) {
      return Arrays.copyOfRange(values, start, start + size);
    }
    int part = size / shape[axis];
    return IntStream.range(0, shape[axis])
        .mapToObj(i -> nested(values, axis + 1, start + i * part, part))
        .collect(Collectors.toList());
  }

  private int transposed(int index) {
    int stored = 0;
    for (int d = shape.length - 1, rest = index; d >= 0; rest /= shape[d--]) {
      stored = stored * shape[d] + rest % shape[d];
    }
    return stored;
  }

  /** A record is a list of (name, type) or (name, type, shape). Returns where the type ends. */
  private int addFields(String name, Document type, int offset, int count) {
    if (!type.isList()) {
      ItemField field = new ItemField(name, type.text(), offset, count);
      if (!name.isEmpty() || !field.type.contains("V")) { // which would be padding
        fields.add(field);
      }
      return Limits.OBJECT_BYTES.check(offset + (long) count * field.width);
    }
    if (count != 1) {
      throw new BadInputException(
          "the member '"
              + name
              + "' is an array of records; save its parts as arrays of their own");
    }
    int end = offset;
    for (Document member : type.items()) {
      List<Document> parts = member.items();
      if (parts.size() < 2) {
        throw member.refusal("a name and a type");
      }
      String own = parts.get(0).text();
      int repeats = parts.size() == 2 ? 1 : Limits.VALUES.check(size(lengths(parts.get(2))));
      end =
          addFields(
              name.isEmpty() || own.isEmpty() ? own : name + "." + own, parts.get(1), end, repeats);
    }
    return end;
  }

  private static int[] lengths(Document tuple) {
    Limits.NESTING.check(tuple.items().size());
    if (tuple.items().stream().anyMatch(n -> n.integer() < 0 || n.integer() > Integer.MAX_VALUE)) {
      throw tuple.refusal("one of lengths from 0 to " + Integer.MAX_VALUE);
    }
    return tuple.items().stream().mapToInt(length -> (int) length.integer()).toArray();
  }

  static long size(int[] shape) {
    return (long) Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** The literal is JSON but for its quotes, its tuples, its truths and Python 2's long numbers. */
  private static Document parse(String literal) throws IOException {
    StringBuffer json = new StringBuffer();
    Matcher token = PYTHON.matcher(literal);
    while (token.find()) {
      token.appendReplacement(json, Matcher.quoteReplacement(asJson(token.group())));
    }
    byte[] bytes = token.appendTail(json).toString().getBytes(StandardCharsets.UTF_8);
    try {
      return JsonDocument.read(new Text(Source.of(bytes), TextOptions.NONE));
    } catch (BadInputException e) {
      throw damaged("it is no plain Python literal", e);
    }
  }

  private static String asJson(String token) {
    switch (token.charAt(0)) {
      case '"':
        return token;
      case '\'':
        return '"' + token.substring(1, token.length() - 1).replace("\"", "\\\"") + '"';
      case '(':
        return "[";
      case ')':
        return "]";
      case 'L':
        return "";
      default:
        return token.toLowerCase(Locale.ROOT);
    }
  }

  private static BadInputException damaged(String finding, @Nullable Throwable cause) {
    String message =
        "the array's header is damaged: " + finding + "; save it again with numpy.save";
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }
}
