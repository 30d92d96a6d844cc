package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.numeric.IntegrandKernel;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parsed formula: its nodes in the order of evaluation, the last one being its value. */
public final class Formula implements Shape {
  private final String text;
  private final Node[] nodes;
  private final List<String> parameters;
  private final int dimension;

  Formula(String text, List<Node> nodes, List<String> parameters, int dimension) {
    this.text = text;
    this.nodes = nodes.toArray(new Node[0]);
    this.parameters = Collections.unmodifiableList(parameters);
    this.dimension = dimension;
  }

  @Override
  public String name() {
    return text;
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public String text(List<String> names) {
    StringBuffer renamed = new StringBuffer();
    Matcher word = Pattern.compile(Numbers.UNSIGNED + "|" + FormulaParser.NAME).matcher(text);
    while (word.find()) {
      int k = parameters.indexOf(word.group());
      word.appendReplacement(renamed, k < 0 ? word.group() : names.get(k));
    }
    return text.contains("++") ? "(" + text + ")" : word.appendTail(renamed).toString();
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Kernel on(Cells cells) {
    return IntegrandKernel.of(
        cells, parameters.size(), new Tape(nodes, IntegrandKernel.blockSize(cells)));
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return Collections.emptyList();
  }

  @Override
  public boolean isLinearIn(boolean[] varying, Cells cells) {
    boolean[] varies = new boolean[nodes.length];
    for (int n = 0; n < nodes.length; n++) {
      Node node = nodes[n];
      if (node.operation.operands == 0) {
        varies[n] = node.operation == Operation.PARAMETER && varying[node.first];
      } else {
        varies[n] = varies[node.first] || varies[node.second];
        if (varies[n] && !staysLinear(node.operation, varies[node.first], varies[node.second])) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean staysLinear(Operation operation, boolean first, boolean second) {
    switch (operation) {
      case ADD:
      case SUBTRACT:
      case NEGATE:
        return true;
      case MULTIPLY:
        return !(first && second);
      case DIVIDE:
        return !second;
      default:
        return false;
    }
  }
}
