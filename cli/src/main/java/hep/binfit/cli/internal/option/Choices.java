package hep.binfit.cli.internal.option;

import hep.binfit.formats.Meaning;
import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.gof.ComparisonKind;
import hep.binfit.stats.gof.ComparisonStatistic;
import hep.binfit.stats.gof.GofStatistic;
import hep.binfit.stats.limit.LimitMethod;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.search.SearchFormula;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;

/** The names that an option takes, for the help and for completion. */
public abstract class Choices implements Iterable<String> {
  private final Object[] choices;

  private Choices(Object[] choices) {
    this.choices = choices;
  }

  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(choices).map(Object::toString).iterator();
  }

  static final class Meanings extends Choices {
    Meanings() {
      super(Meaning.values());
    }
  }

  public static final class ErrorBarNames extends Choices {
    ErrorBarNames() {
      super(ErrorBars.values());
    }
  }

  public static final class Methods extends Choices {
    Methods() {
      super(FitMethod.values());
    }
  }

  public static final class LimitMethods extends Choices {
    LimitMethods() {
      super(Stream.concat(Stream.of(ofCounting()), Stream.of(FitMethod.values())).toArray());
    }

    public static LimitMethod[] ofCounting() {
      return new LimitMethod[] {LimitMethod.CLS, LimitMethod.FELDMAN_COUSINS};
    }
  }

  public static final class GofStatistics extends Choices {
    GofStatistics() {
      super(GofStatistic.values());
    }
  }

  public static final class ComparisonKinds extends Choices {
    ComparisonKinds() {
      super(ComparisonKind.values());
    }
  }

  public static final class ComparisonStatistics extends Choices {
    ComparisonStatistics() {
      super(ComparisonStatistic.values());
    }
  }

  public static final class SearchFormulas extends Choices {
    SearchFormulas() {
      super(SearchFormula.values());
    }
  }

  static final class PValueMethods extends Choices {
    PValueMethods() {
      super(PValueMethod.values());
    }
  }

  static final class XErrorMeanings extends Choices {
    XErrorMeanings() {
      super(XErrors.values());
    }
  }

  static final class Samplings extends Choices {
    Samplings() {
      super(Sampling.values());
    }
  }
}
