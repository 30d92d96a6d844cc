package hep.binfit.plugin;

import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram;
import hep.aida.IManagedObject;
import hep.aida.ITree;
import hep.binfit.plugin.internal.AidaObjects;
import hep.binfit.plugin.internal.Job;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.freehep.application.studio.Studio;
import org.freehep.jas.plugin.tree.DefaultFTreeNodeAdapter;
import org.freehep.jas.plugin.tree.FTreeNode;
import org.freehep.jas.plugin.tree.FTreeNodeAdapterRegistry;
import org.freehep.jas.plugin.tree.FTreeProvider;

/** binfit's items in the menu of an object in the tree panel. */
final class TreeCommands extends DefaultFTreeNodeAdapter {
  /** Above the AIDA plugin's 100, which puts these items below its own. */
  private static final int PRIORITY = 110;

  private static final String FIT = "Fit with binfit...";

  private final Studio app;

  private TreeCommands(Studio app) {
    super(PRIORITY);
    this.app = app;
  }

  static void install(Studio app) {
    FTreeNodeAdapterRegistry registry =
        ((FTreeProvider) app.getLookup().lookup(FTreeProvider.class)).treeNodeAdapterRegistry();
    registry.registerNodeAdapter(new TreeCommands(app), IBaseHistogram.class);
    registry.registerNodeAdapter(new TreeCommands(app), IDataPointSet.class);
  }

  @Override
  public JPopupMenu modifyPopupMenu(FTreeNode[] nodes, JPopupMenu menu) {
    Object data = nodes[0].objectForClass(IManagedObject.class);
    if (data == null) {
      return menu;
    }
    menu.addSeparator();
    if (!(data instanceof IHistogram)) {
      add(menu, FIT, () -> Dialogs.fit(app, data, Collections.emptyMap()));
    } else {
      IHistogram histogram = (IHistogram) data;
      add(menu, FIT, () -> withAlike(histogram, all -> Dialogs.fit(app, data, all)));
      Object second = nodes[nodes.length - 1].objectForClass(IManagedObject.class);
      add(
          menu,
          "Test goodness of fit...",
          () -> withAlike(histogram, all -> Dialogs.test(app, histogram, all)));
      add(
          menu,
          "Compare with...",
          () -> withAlike(histogram, all -> Dialogs.compare(app, histogram, all, second)));
    }
    return menu;
  }

  private void withAlike(IHistogram histogram, Consumer<Map<String, IHistogram>> dialog) {
    ITree everything = (ITree) app.getLookup().lookup(ITree.class);
    Job.start(
        () -> AidaObjects.alike(histogram, everything),
        SwingUtilities::invokeLater,
        dialog,
        message -> Widgets.notice(app, "binfit", message));
  }

  private static void add(JPopupMenu menu, String label, Runnable action) {
    JMenuItem item = new JMenuItem(label);
    item.addActionListener(event -> action.run());
    menu.add(item);
  }
}
