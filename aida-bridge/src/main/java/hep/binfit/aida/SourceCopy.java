package hep.binfit.aida;

import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.dev.IDevFitData;
import hep.aida.dev.IDevFitDataIterator;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The host's fit data, beside a copy of what that drops: a histogram's empty bins and edges, a
 * cloud's weights and points' errors in x. Of a tuple the host's own copy is complete.
 */
final class SourceCopy {
  private static final boolean HOST_HAS_FIT_DATA = hostHas("hep.aida.ref.fitter.fitdata.FitData");

  private final IFitData host;
  private @Nullable Data copy;

  /** Why there is no copy. Only binfit's methods may fail for it. */
  private @Nullable BadInputException refusal;

  /** Fit data that keep such a copy. */
  interface Keeper extends IDevFitData {
    SourceCopy source();
  }

  private SourceCopy(IFitData host) {
    this.host = host;
  }

  /** Returns fit data that do what the host's do, and keep a copy. */
  static Keeper keptBeside(IFitData host) {
    return keptBeside(host, HOST_HAS_FIT_DATA);
  }

  static Keeper keptBeside(IFitData host, boolean castable) {
    SourceCopy source = new SourceCopy(host);
    if (castable) {
      return new RememberingFitData(host, source);
    }
    return ProxyFitData.of(host, source);
  }

  /** Returns an efficiency, with the ranges of the host's data for its trials. */
  static IFitData efficiency(IHistogram passed, IHistogram trials, IFitData host) {
    Keeper data = keptBeside(host);
    data.source().copy = Efficiency.of(Binfit.fromAida(passed), Binfit.fromAida(trials));
    if (trials instanceof IHistogram1D) {
      host.create1DConnection((IHistogram1D) trials);
    } else if (trials instanceof IHistogram2D) {
      host.create2DConnection((IHistogram2D) trials);
    } else {
      host.create3DConnection((IHistogram3D) trials);
    }
    return data;
  }

  /** Returns the object to hand to the host's fitter. */
  static IFitData forHost(IFitData data) {
    return data instanceof Keeper ? ((Keeper) data).source().forHost() : data;
  }

  private IFitData forHost() {
    if (copy instanceof Efficiency) {
      throw new BadInputException(
          "only binfit's methods fit an efficiency; use bakercousins, iwls or almeida");
    }
    return host;
  }

  /** Returns the copy that these fit data keep, if any. */
  static @Nullable Data keptBy(IFitData data) {
    if (!(data instanceof Keeper)) {
      return null;
    }
    SourceCopy source = ((Keeper) data).source();
    if (source.refusal != null) {
      throw source.refusal;
    }
    return source.copy;
  }

  void remember(IBaseHistogram source, int... order) {
    remember(() -> FromAida.data(source, order));
  }

  /** The host's own copy of points lacks their errors in x. */
  void remember(IDataPointSet source, int[] coordinates, int value) {
    remember(() -> FromAida.points(source, coordinates, value));
  }

  private void remember(Supplier<Data> copying) {
    forget();
    try {
      copy = copying.get();
    } catch (BadInputException e) {
      refusal = e;
    }
  }

  void forget() {
    copy = null;
    refusal = null;
  }

  String description() {
    return (copy instanceof Efficiency ? "efficiency of " : "") + host.dataDescription();
  }

  IDevFitDataIterator iterator() {
    return ((IDevFitData) forHost()).dataIterator();
  }

  private static boolean hostHas(String name) {
    return SourceCopy.class.getResource("/" + name.replace('.', '/') + ".class") != null;
  }
}
