package hep.binfit.plugin;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.border.Border;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableModel;

/** Swing parts with the dialogs' look. None of them takes a user's text for HTML. */
final class Widgets {
  private static final String NO_HTML = "html.disable";

  private Widgets() {}

  static Border padding() {
    return BorderFactory.createEmptyBorder(12, 12, 12, 12);
  }

  /** Returns text that wraps, and can be selected and copied. */
  static JTextArea text(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(new JLabel().getFont().deriveFont(Font.PLAIN));
    area.setForeground(Color.BLACK);
    area.setBackground(Color.WHITE);
    area.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    return area;
  }

  static JComboBox<String> choice(Stream<String> items) {
    JComboBox<String> choice = new JComboBox<>();
    if (choice.getRenderer() instanceof JComponent) {
      ((JComponent) choice.getRenderer()).putClientProperty(NO_HTML, true);
    }
    // A long path must not widen the dialog.
    choice.setPrototypeDisplayValue("a path of a middling length");
    items.forEach(choice::addItem);
    return choice;
  }

  static JTable table(TableModel model) {
    JTable table = new JTable(model);
    DefaultTableCellRenderer cells = new DefaultTableCellRenderer();
    cells.putClientProperty(NO_HTML, true);
    table.setDefaultRenderer(Object.class, cells);
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 6);
    table.setIntercellSpacing(new Dimension(8, 1));
    table.setGridColor(new Color(0xDDDDDD));
    table.setFillsViewportHeight(true);
    table.getTableHeader().setReorderingAllowed(false);
    return table;
  }

  static JScrollPane scrolled(JTable table, int rows) {
    table.setPreferredScrollableViewportSize(new Dimension(400, rows * table.getRowHeight()));
    return new JScrollPane(table);
  }

  static JDialog window(Component parent, String title) {
    JDialog window = new JDialog(SwingUtilities.getWindowAncestor(parent), title);
    window.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    return window;
  }

  static void onEscape(JDialog window, Runnable action) {
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> action.run(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  /** Shows a window over its owner, with all of it on the screen. */
  static void show(JDialog window) {
    window.pack();
    GraphicsConfiguration screen = window.getOwner().getGraphicsConfiguration();
    Insets bars = window.getToolkit().getScreenInsets(screen);
    window.setBounds(
        placed(window.getSize(), window.getOwner().getBounds(), screen.getBounds(), bars));
    window.setVisible(true);
  }

  /**
   * Centres a window on its owner, then shrinks and moves it as the screen and its bars require.
   */
  static Rectangle placed(Dimension wanted, Rectangle owner, Rectangle screen, Insets bars) {
    int width = Math.min(wanted.width, screen.width - bars.left - bars.right);
    int height = Math.min(wanted.height, screen.height - bars.top - bars.bottom);
    int x =
        Math.min(owner.x + (owner.width - width) / 2, screen.x + screen.width - bars.right - width);
    int y =
        Math.min(
            owner.y + (owner.height - height) / 2, screen.y + screen.height - bars.bottom - height);
    return new Rectangle(
        Math.max(x, screen.x + bars.left), Math.max(y, screen.y + bars.top), width, height);
  }

  /** Shows a message without blocking JAS3. */
  static void notice(Component parent, String title, String message) {
    JDialog window = window(parent, title);
    JScrollPane body = new JScrollPane(text(message));
    body.setPreferredSize(new Dimension(520, 150));
    JButton close = new JButton("Close");
    close.addActionListener(event -> window.dispose());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
    buttons.add(close);
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(padding());
    content.add(body, BorderLayout.CENTER);
    content.add(buttons, BorderLayout.SOUTH);
    window.setContentPane(content);
    window.getRootPane().setDefaultButton(close);
    onEscape(window, window::dispose);
    show(window);
  }
}
