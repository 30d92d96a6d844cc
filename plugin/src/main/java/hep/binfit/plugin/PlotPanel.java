package hep.binfit.plugin;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.page.Page;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A figure as the command line draws it, whole and as large as there is room for. */
final class PlotPanel extends JPanel {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Page page;

  PlotPanel() {
    setBackground(Color.WHITE);
    setPreferredSize(new Dimension(760, 480));
  }

  /** Shows a figure, or nothing. */
  void draw(@Nullable Figure figure) {
    page = figure == null ? null : new Page(figure);
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (page != null) {
      Dimension size = page.size();
      double scale = Math.min(getWidth() / size.getWidth(), getHeight() / size.getHeight());
      Graphics2D copy = (Graphics2D) graphics.create();
      copy.translate(
          (getWidth() - scale * size.width) / 2, (getHeight() - scale * size.height) / 2);
      page.paint(copy, scale);
      copy.dispose();
    }
  }
}
