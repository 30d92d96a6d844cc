package hep.binfit.plugin;

import hep.binfit.aida.Binfit;
import hep.binfit.plugin.internal.Job;
import java.util.ArrayList;
import java.util.List;
import javax.swing.SwingUtilities;
import org.freehep.application.studio.Plugin;
import org.freehep.application.studio.Studio;

/** The class that JAS3 loads. It names no AIDA type, so it loads even where AIDA is missing. */
public final class BinfitPlugin extends Plugin {
  private final FileOpener files = new FileOpener();

  /** Called by JAS3. */
  public BinfitPlugin() {}

  @Override
  protected void init() {
    files.register(getApplication().getLookup());
  }

  /** JAS3's AIDA plugin names its factory and registers its fitters in the phase before this. */
  @Override
  protected void applicationVisible() {
    Studio app = getApplication();
    List<String> failures = new ArrayList<>();
    // Method references would link their classes before the attempt, outside its catch.
    attempt("Scripts cannot use binfit's methods", () -> Binfit.install(), failures);
    attempt("Scripts cannot show binfit's warnings", () -> ScriptConsole.install(), failures);
    attempt("Plots cannot show binfit's errors", () -> StatisticsBox.install(), failures);
    attempt("The Fit menu lacks binfit's methods", () -> MenuFitters.install(app), failures);
    attempt("The tree lacks binfit's commands", () -> TreeCommands.install(app), failures);
    files.start(app);
    if (!failures.isEmpty()) {
      SwingUtilities.invokeLater(
          () ->
              Widgets.notice(app, "binfit is not fully installed", String.join("\n\n", failures)));
    }
  }

  private static void attempt(String loss, Runnable step, List<String> failures) {
    try {
      step.run();
    } catch (LinkageError e) {
      failures.add(loss + ": JAS3's AIDA plugin is missing or of another version (" + e + ").");
    } catch (RuntimeException e) {
      failures.add(loss + ": " + Job.message(e));
    }
  }
}
