package hep.binfit.plugin;

import hep.binfit.stats.fit.FitMethod;
import jas.hist.Fitter;
import jas.hist.FitterFactory;
import jas.hist.FitterRegistry;
import java.awt.BorderLayout;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.freehep.application.studio.Studio;
import org.freehep.jas.services.PreferencesTopic;

/** binfit's methods among a plot's fitters, and the preference for the Fit menu's default. */
final class MenuFitters implements PreferencesTopic {
  private static final String PREFERENCE = "binfit.menuFitter";
  private static final String STOCK = "JAS3's own";

  private final Properties preferences;
  private final Map<String, FitterFactory> choices = new LinkedHashMap<>();
  private final JComboBox<String> choice = new JComboBox<>();

  private MenuFitters(Studio app) {
    preferences = app.getUserProperties();
    FitterRegistry registry = FitterRegistry.instance();
    FitterFactory stock = registry.getDefaultFitterFactory();
    if (stock != null) {
      choices.put(STOCK, stock);
    }
    // A plot has neither events nor templates.
    for (FitMethod method :
        EnumSet.complementOf(
            EnumSet.of(FitMethod.UNBINNED, FitMethod.BARLOW_BEESTON, FitMethod.DA))) {
      FitterFactory factory = new Factory(app, method);
      registry.registerFitter(factory);
      choices.put(factory.getFitterName(), factory);
    }
    choices.keySet().forEach(choice::addItem);
  }

  static void install(Studio app) {
    MenuFitters fitters = new MenuFitters(app);
    fitters.usePreference();
    app.getLookup().add(fitters);
  }

  @Override
  public String[] path() {
    return new String[] {"binfit"};
  }

  @Override
  public JComponent component() {
    choice.setSelectedItem(preferences.getProperty(PREFERENCE, STOCK));
    Form form = new Form();
    form.row("Fit menu uses", choice);
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(Widgets.padding());
    page.add(form.panel, BorderLayout.NORTH);
    return page;
  }

  @Override
  public boolean apply(JComponent page) {
    preferences.setProperty(PREFERENCE, String.valueOf(choice.getSelectedItem()));
    usePreference();
    return true;
  }

  private void usePreference() {
    FitterFactory chosen = choices.get(preferences.getProperty(PREFERENCE, STOCK));
    if (chosen != null) {
      FitterRegistry.instance().setDefaultFitterFactory(chosen);
    }
  }

  private static final class Factory implements FitterFactory {
    private final Studio app;
    private final FitMethod method;

    Factory(Studio app, FitMethod method) {
      this.app = app;
      this.method = method;
    }

    @Override
    public Fitter createFitter() {
      return new MenuFitter(app, method);
    }

    @Override
    public String getFitterName() {
      return "binfit " + method;
    }

    @Override
    public String toString() {
      return getFitterName();
    }
  }
}
