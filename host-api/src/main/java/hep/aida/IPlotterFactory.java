package hep.aida;

/** Makes plotters. */
public interface IPlotterFactory {
  IPlotter create(String title);

  IPlotterStyle createPlotterStyle();
}
