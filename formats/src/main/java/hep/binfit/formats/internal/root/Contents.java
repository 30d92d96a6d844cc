package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.UniqueNames;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a list, an array, a stack, a canvas or a RooPlot holds at every depth, by path. */
final class Contents {
  /** The histograms that TPad::DrawFrame and RooPlot make for their axes alone. */
  private static final Pattern FRAME = Pattern.compile("hframe|frame_(.*_)?\\p{XDigit}{7,16}");

  private static final Pattern PALETTE = Pattern.compile("ListOfColors|CurrentColorPalette");

  final Map<String, StreamedObject> objects = new LinkedHashMap<>();

  /** Why some of the inner containers could not be opened, by path. */
  final Map<String, BadInputException> failures = new LinkedHashMap<>();

  private final UniqueNames paths = new UniqueNames();
  private final Set<StreamedObject> entered = new HashSet<>();

  Contents(StreamedObject container) {
    enter(container, "", 1);
  }

  private void enter(StreamedObject container, String prefix, int depth) {
    Limits.NESTING.check(depth);
    for (StreamedObject item : itemsOf(container)) {
      boolean folder = Classes.kindOf(item.className()) == Kind.DIRECTORY;
      if (folder && !entered.add(item)) {
        continue; // a container may hold one twice, or hold itself
      }
      String path = paths.claim(prefix + nameOf(item));
      objects.put(path, item);
      if (folder) {
        try {
          enter(item, path + '/', depth + 1);
        } catch (BadInputException e) {
          failures.put(path, e);
        }
      }
    }
  }

  private static List<StreamedObject> itemsOf(StreamedObject container) {
    switch (container.className()) {
      case "THStack":
        return container.itemsOf("fHists");
      case "TMultiGraph":
        return container.itemsOf("fGraphs");
      case "TCanvas":
      case "TPad":
        return withoutDecoration(container.object("fPrimitives").items());
      case "RooPlot":
        // Each item is paired with its drawing option. Older versions keep a TList.
        return withoutDecoration(
            container.isContainer("_items")
                ? container.firstOfPairs("_items")
                : container.object("_items").items());
      default:
        return container.items();
    }
  }

  private static List<StreamedObject> withoutDecoration(List<StreamedObject> drawn) {
    return drawn.stream().filter(item -> !isDecoration(item)).collect(Collectors.toList());
  }

  /** Frames, legends, lines and the palette are the drawing, not its data. */
  private static boolean isDecoration(StreamedObject item) {
    Kind kind = Classes.kindOf(item.className());
    return kind == Kind.OTHER
        ? !Classes.isFunction(item.className())
        : (kind == Kind.DIRECTORY ? PALETTE : FRAME).matcher(nameOf(item)).matches();
  }

  private static String nameOf(StreamedObject item) {
    try {
      String name = item.text("fName");
      return name.isEmpty() ? item.className() : name;
    } catch (BadInputException e) {
      // It is still listed. Whoever opens it is told what is wrong.
      return item.className();
    }
  }
}
