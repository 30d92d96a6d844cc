package hep.aida;

/** The style of a plot, or of one thing in it. */
public interface IPlotterStyle {
  IDataStyle dataStyle();

  IAxisStyle xAxisStyle();

  IAxisStyle yAxisStyle();

  ITitleStyle titleStyle();

  ILegendBoxStyle legendBoxStyle();

  IStatisticsBoxStyle statisticsBoxStyle();
}
