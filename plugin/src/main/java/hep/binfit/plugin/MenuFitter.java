package hep.binfit.plugin;

import hep.aida.ICloud;
import hep.aida.IFunction;
import hep.aida.ref.plotter.adapter.AIDAFunctionAdapter;
import hep.binfit.plugin.internal.AidaObjects;
import hep.binfit.plugin.internal.Job;
import hep.binfit.plugin.internal.PlottedFit;
import hep.binfit.plugin.internal.Report;
import hep.binfit.plugin.internal.ShownRange;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import jas.hist.FitFailed;
import jas.hist.Fittable1DFunction;
import jas.hist.Fitter;
import jas.hist.JASHistData;
import java.lang.reflect.Method;
import javax.swing.SwingUtilities;
import org.freehep.application.studio.Studio;
import org.jspecify.annotations.Nullable;

/** One of binfit's methods, run by JAS3 on a thread of its own and again when the data change. */
final class MenuFitter extends Fitter {
  private final Studio app;
  private final FitMethod method;
  private volatile @Nullable FitResult last;
  private boolean hasSpoken;

  MenuFitter(Studio app, FitMethod method) {
    this.app = app;
    this.method = method;
  }

  @Override
  protected void fit(Fittable1DFunction freePart, double[] x, double[] y, double[] errors)
      throws FitFailed {
    PlottedFit fit;
    ShownRange range;
    try {
      Fittable1DFunction drawn = getFunction();
      JASHistData entry = plotted();
      range = PlotZoom.around(entry);
      Object data = data(entry, x, y, errors);
      fit = PlottedFit.of(method, data, range, aida(drawn), drawn.getIncludeParametersInFit(), x);
      if (fit.result.isValid()) {
        last = fit.result;
        FinishedFit.attach(drawn, fit.result);
      }
    } catch (RuntimeException | ReflectiveOperationException e) {
      String message = Job.message(e);
      tell("the fit failed", message);
      throw new FitFailed(message);
    }
    Report report = fit.report;
    tell(
        Report.summary(fit.result) + range.remark(),
        report.standing == Report.Standing.SOUND
            ? ""
            : report.headline + "\n\n" + String.join("\n\n", report.warnings));
    if (!fit.result.isValid()) {
      throw new FitFailed(report.headline);
    }
  }

  @Override
  public double getChiSquared() {
    FitResult result = last;
    return result == null ? Double.NaN : Report.reducedChiSquare(result);
  }

  @Override
  public double[] getParameterSigmas() {
    FitResult result = last;
    return result == null
        ? new double[0]
        : result.parameters().stream()
            .filter(p -> !p.isFixed())
            .mapToDouble(FittedParameter::error)
            .toArray();
  }

  private static Object data(JASHistData entry, double[] x, double[] y, double[] errors) {
    Object data = AidaObjects.objectBehind(entry.getDataSource());
    return data instanceof ICloud && !((ICloud) data).isConverted()
        ? AidaObjects.binned(x, y, errors)
        : data;
  }

  private static IFunction aida(Fittable1DFunction drawn) {
    if (!(drawn instanceof AIDAFunctionAdapter)) {
      throw new BadInputException(
          "binfit fits only AIDA functions; choose another fitter for this one");
    }
    return ((AIDAFunctionAdapter) drawn).function();
  }

  private JASHistData plotted() throws ReflectiveOperationException {
    Method parent = getData().getClass().getDeclaredMethod("parent");
    parent.setAccessible(true);
    return (JASHistData) parent.invoke(getData());
  }

  /** Only the first doubts open a window: a histogram that is being filled is fitted many times. */
  private void tell(String status, String doubts) {
    boolean speak = !hasSpoken && !doubts.isEmpty();
    hasSpoken |= speak;
    SwingUtilities.invokeLater(
        () -> {
          app.setStatusMessage("binfit: " + status + (doubts.isEmpty() ? "" : " (with warnings)"));
          if (speak) {
            Widgets.notice(app, "binfit: " + status, doubts.trim());
          }
        });
  }
}
