package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.Text;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into lists, maps and text. It constructs no object that the file names. */
final class YamlDocuments {
  /** An alias shares its anchor's value, so a small file cannot unfold into a huge one. */
  private final IdentityHashMap<Node, Object> anchored = new IdentityHashMap<>();

  private YamlDocuments() {}

  /** Returns each document of a file. */
  static List<Document> read(Text text) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit((int) Limits.NESTING.maximum());
    options.setCodePointLimit((int) Limits.OBJECT_BYTES.maximum());
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    // Text copied from a web page has no-break spaces, which YAML would take as part of a key.
    StreamReader in = new StreamReader(text.whole().replace('\u00A0', ' '));
    List<Document> documents = new ArrayList<>();
    try {
      Composer composer = new Composer(new ParserImpl(in, options), new Resolver(), options);
      while (composer.checkNode()) {
        documents.add(new Document(new YamlDocuments().value(composer.getNode())));
      }
    } catch (MarkedYAMLException e) {
      throw malformed(
          e.getProblemMark() == null ? in.getLine() : e.getProblemMark().getLine(),
          e.getProblem(),
          e);
    } catch (YAMLException | NumberFormatException e) {
      throw malformed(in.getLine(), e.getMessage(), e);
    }
    return documents;
  }

  private static BadInputException malformed(int line, @Nullable String problem, Exception cause) {
    return new BadInputException(
        "the YAML is malformed at line "
            + (line + 1)
            + ": "
            + String.valueOf(problem).replaceAll("\\p{Cc}", " "),
        cause);
  }

  private @Nullable Object value(Node node) {
    if (node instanceof ScalarNode) {
      return node.getTag().equals(Tag.NULL) ? null : ((ScalarNode) node).getValue();
    }
    if (anchored.containsKey(node)) {
      return anchored.get(node);
    }
    if (node instanceof SequenceNode) {
      List<@Nullable Object> items = new ArrayList<>();
      remember(node, items);
      ((SequenceNode) node).getValue().forEach(item -> items.add(value(item)));
      return items;
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    remember(node, members);
    for (NodeTuple member : ((MappingNode) node).getValue()) {
      Node key = member.getKeyNode();
      if (!(key instanceof ScalarNode) || members.containsKey(((ScalarNode) key).getValue())) {
        throw new BadInputException(
            "the key at line "
                + (key.getStartMark().getLine() + 1)
                + " is repeated or is not a name");
      }
      members.put(((ScalarNode) key).getValue(), value(member.getValueNode()));
    }
    return members;
  }

  private void remember(Node node, Object value) {
    if (node.getAnchor() != null) {
      anchored.put(node, value);
    }
  }
}
