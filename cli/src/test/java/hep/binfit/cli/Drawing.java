package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An SVG file, as Java's own XML parser reads it. */
record Drawing(Document document) {
  private static final Pattern Y = Pattern.compile("[ML][-\\d.]+ ([-\\d.]+)");

  static Drawing of(Path file) {
    try {
      assertThat(file).content().doesNotContain("NaN", "Infinity", "DOCTYPE");
      return new Drawing(
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(file + " is not XML", e);
    }
  }

  /** Tells whether every path that leaves the page lies in a group that is cut off. */
  boolean staysOnThePage() {
    double height = Double.parseDouble(document.getDocumentElement().getAttribute("height"));
    NodeList paths = document.getElementsByTagName("path");
    return IntStream.range(0, paths.getLength())
        .mapToObj(i -> (Element) paths.item(i))
        .filter(path -> !isClipped(path))
        .flatMap(path -> Y.matcher(path.getAttribute("d")).results())
        .mapToDouble(y -> Double.parseDouble(y.group(1)))
        .mapToObj(y -> y >= 0 && y <= height)
        .reduce(Boolean::logicalAnd)
        .orElseThrow();
  }

  private static boolean isClipped(Node node) {
    return node instanceof Element element
        && (element.hasAttribute("clip-path") || isClipped(node.getParentNode()));
  }

  List<String> texts() {
    NodeList texts = document.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }
}
