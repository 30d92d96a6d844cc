package hep.binfit.aida.internal;

import hep.aida.IFunction;
import hep.aida.dev.IDevFitDataIterator;
import hep.aida.ext.IFitMethod;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.fit.FitMethod;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A binfit method as the host's own fitter finds it, when binfit's factory was bypassed. That
 * fitter has dropped the empty bins by then, so any number would be biased: this only refuses.
 */
public abstract class RegisteredMethod implements IFitMethod {
  private final FitMethod method;

  private RegisteredMethod(FitMethod method) {
    this.method = method;
  }

  /** Returns the name under which AIDA lists a method. */
  public static String nameOf(FitMethod method) {
    return method == FitMethod.AUTO ? "binfit" : method.toString();
  }

  @Override
  public String[] fitMethodNames() {
    Set<String> names = new LinkedHashSet<>();
    names.add(nameOf(method));
    FitMethod.names().stream().filter(name -> FitMethod.parse(name) == method).forEach(names::add);
    // The host ignores only the letter case.
    if (method != FitMethod.AUTO) {
      names.add(method.name());
      names.add(method.name().replace('_', '-'));
    }
    return names.toArray(new String[0]);
  }

  @Override
  public int fitType() {
    return method == FitMethod.UNBINNED ? UNBINNED_FIT : BINNED_FIT;
  }

  /** JAIDA calls this first in each fit. */
  @Override
  public void clear() {
    throw refusal();
  }

  @Override
  public double evaluate(IDevFitDataIterator data, IFunction function) {
    throw refusal();
  }

  @Override
  public double evaluateSumElement(IDevFitDataIterator data, IFunction function) {
    throw refusal();
  }

  @Override
  public double[] evaluateGradient(int dimension, IDevFitDataIterator data, IFunction function) {
    throw refusal();
  }

  @Override
  public double[] evaluateGradientSumElement(IDevFitDataIterator data, IFunction function) {
    throw refusal();
  }

  @Override
  public void setCorrelationObject(Object correlations) {
    throw refusal();
  }

  @Override
  public Object correlationObject() {
    throw refusal();
  }

  private BadInputException refusal() {
    return new BadInputException(
        "the method "
            + nameOf(method)
            + " was reached through the host's own fitter, which drops empty bins and would bias the fit; binfit is "
            + Hook.statusAfterBypass());
  }

  /** The service for {@link FitMethod#BAKER_COUSINS}. */
  public static final class BakerCousins extends RegisteredMethod {
    public BakerCousins() {
      super(FitMethod.BAKER_COUSINS);
    }
  }

  /** The service for {@link FitMethod#IWLS}. */
  public static final class Iwls extends RegisteredMethod {
    public Iwls() {
      super(FitMethod.IWLS);
    }
  }

  /** The service for {@link FitMethod#LIWLS}. */
  public static final class Liwls extends RegisteredMethod {
    public Liwls() {
      super(FitMethod.LIWLS);
    }
  }

  /** The service for {@link FitMethod#ALMEIDA}. */
  public static final class Almeida extends RegisteredMethod {
    public Almeida() {
      super(FitMethod.ALMEIDA);
    }
  }

  /** The service for {@link FitMethod#NEYMAN}. */
  public static final class Neyman extends RegisteredMethod {
    public Neyman() {
      super(FitMethod.NEYMAN);
    }
  }

  /** The service for {@link FitMethod#PEARSON}. */
  public static final class Pearson extends RegisteredMethod {
    public Pearson() {
      super(FitMethod.PEARSON);
    }
  }

  /** The service for {@link FitMethod#BOHM_ZECH}. */
  public static final class BohmZech extends RegisteredMethod {
    public BohmZech() {
      super(FitMethod.BOHM_ZECH);
    }
  }

  /** The service for {@link FitMethod#GAGUNASHVILI}. */
  public static final class Gagunashvili extends RegisteredMethod {
    public Gagunashvili() {
      super(FitMethod.GAGUNASHVILI);
    }
  }

  /** The service for {@link FitMethod#UNBINNED}. */
  public static final class Unbinned extends RegisteredMethod {
    public Unbinned() {
      super(FitMethod.UNBINNED);
    }
  }

  /** The service for {@link FitMethod#QUASI}. */
  public static final class Quasi extends RegisteredMethod {
    public Quasi() {
      super(FitMethod.QUASI);
    }
  }

  /** The service for {@link FitMethod#BARLOW_BEESTON}. */
  public static final class BarlowBeeston extends RegisteredMethod {
    public BarlowBeeston() {
      super(FitMethod.BARLOW_BEESTON);
    }
  }

  /** The service for {@link FitMethod#DA}. */
  public static final class Da extends RegisteredMethod {
    public Da() {
      super(FitMethod.DA);
    }
  }

  /** The service for {@link FitMethod#AUTO}. */
  public static final class Auto extends RegisteredMethod {
    public Auto() {
      super(FitMethod.AUTO);
    }

    /**
     * The host asks every service this for each new fitter: the only sign that binfit gets of one.
     */
    @Override
    public String[] fitMethodNames() {
      Hook.checkDefaultIsHeard();
      return super.fitMethodNames();
    }
  }
}
