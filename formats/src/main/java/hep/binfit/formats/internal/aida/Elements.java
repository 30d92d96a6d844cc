package hep.binfit.formats.internal.aida;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Steps through the elements of an XML file with StAX, and reads their attributes. */
final class Elements {
  /** A fault in the XML itself, after which nothing further can be read. */
  static final class Malformed extends BadInputException {
    private static final long serialVersionUID = 1L;

    Malformed(String message) {
      super(message);
    }
  }

  private static final Pattern REFERENCE =
      Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,7})|#x(\\p{XDigit}{1,6}));");

  private final BareTags tags;
  private final XMLStreamReader xml;
  private final Decimals decimals = new Decimals();
  private final Deque<String> open = new ArrayDeque<>();
  private boolean ended;

  Elements(Reader in) {
    tags = new BareTags(in);
    XMLInputFactory factory = factory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      xml = factory.createXMLStreamReader(tags);
      xml.nextTag();
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /** Returns the JDK's own StAX where it can, since a host's may be old or only half there. */
  private static XMLInputFactory factory() {
    try {
      return (XMLInputFactory) XMLInputFactory.class.getMethod("newDefaultFactory").invoke(null);
    } catch (ReflectiveOperationException beforeJava9) {
      try {
        return Class.forName("com.sun.xml.internal.stream.XMLInputFactoryImpl")
            .asSubclass(XMLInputFactory.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | ClassCastException otherVendor) {
        return XMLInputFactory.newInstance();
      }
    }
  }

  /** Returns how many elements are open, the present one included. */
  int depth() {
    return open.size();
  }

  /** Returns the present element's name. */
  String name() {
    return open.getLast();
  }

  /**
   * Moves to the next child of the element that is open at a depth, passing over what earlier
   * children hold. Returns false once that element has ended.
   */
  boolean nextChild(int parent) {
    try {
      while (!ended && depth() >= parent) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          enter(xml.getLocalName());
          if (depth() == parent + 1) {
            return true;
          }
        } else if (event == XMLStreamConstants.END_ELEMENT && open.pollLast() == null) {
          throw malformed(line(), "an end tag does not close anything");
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  private void enter(String name) {
    ended = name.equals(BareTags.END);
    if (ended && depth() > 0) {
      throw truncated(line());
    }
    if (depth() == Limits.NESTING.maximum()) {
      throw malformed(line(), "it is past the limit of " + depth() + " levels of nesting");
    }
    if (!ended) {
      open.addLast(name);
    }
  }

  boolean has(String attribute) {
    return written(attribute) != null;
  }

  /** Returns an attribute's text, or the empty text if it is missing. */
  String text(String attribute) {
    String written = written(attribute);
    return written == null ? "" : written.indexOf('&') < 0 ? written : resolved(written);
  }

  /** Returns an attribute that has to be a number. */
  double number(String attribute) {
    double value = numberOrNaN(attribute);
    if (Double.isNaN(value) && !Decimals.isNaN(text(attribute))) {
      throw has(attribute)
          ? refusal(attribute, "not a number")
          : refusal("has no attribute " + attribute);
    }
    return value;
  }

  /** Returns an attribute that has to be a number, if it is there. */
  double number(String attribute, double otherwise) {
    return has(attribute) ? number(attribute) : otherwise;
  }

  /** Returns an attribute as a number, or NaN if it is none. */
  double numberOrNaN(String attribute) {
    return decimals.parse(text(attribute));
  }

  /** Returns an attribute that has to be a count. */
  long count(String attribute) {
    double value = number(attribute);
    if (!Decimals.isWhole(value) || value < 0) {
      throw refusal(attribute, "no count");
    }
    return (long) value;
  }

  /** Returns a refusal of the present element. */
  BadInputException refusal(String cause) {
    return new BadInputException("<" + name() + "> at line " + line() + " " + cause);
  }

  private BadInputException refusal(String attribute, String what) {
    return refusal(
        "has " + attribute + "=" + Decimals.quoted(text(attribute)) + ", which is " + what);
  }

  private @Nullable String written(String attribute) {
    return xml.getAttributeValue(null, attribute);
  }

  /** Resolves references to characters. Any other entity stays as it is written. */
  private static String resolved(String written) {
    Matcher reference = REFERENCE.matcher(written);
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (; reference.find(); done = reference.end()) {
      int code =
          reference.group(1) != null
              ? AidaWriter.SPECIAL.charAt(AidaWriter.ENTITIES.indexOf(reference.group(1)))
              : reference.group(2) != null
                  ? Integer.parseInt(reference.group(2))
                  : Integer.parseInt(reference.group(3), 16);
      text.append(written, done, reference.start())
          .appendCodePoint(Character.isValidCodePoint(code) ? code : 0xFFFD);
    }
    return text.append(written, done, written.length()).toString();
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }

  private RuntimeException failure(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException) {
      return new UncheckedIOException((IOException) e.getNestedException());
    }
    int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
    if (tags.isCut()) {
      return truncated(line);
    }
    // In every language, the parser quotes the end tag that it expected.
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?\nMessage: ", "");
    if (cause.contains("</" + (open.isEmpty() ? BareTags.ROOT : name()) + ">")) {
      cause =
          "an end tag does not close " + (open.isEmpty() ? "anything" : Decimals.quoted(name()));
    }
    return malformed(line, cause.replaceAll("\\p{Cc}", " "));
  }

  private static Malformed malformed(int line, String cause) {
    return new Malformed("the XML is malformed at line " + line + ": " + cause);
  }

  private static Malformed truncated(int line) {
    return new Malformed(
        "the file is truncated at line "
            + line
            + ": its XML is not closed; if a program wrote it, check that the program committed"
            + " its tree");
  }
}
