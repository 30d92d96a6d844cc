package hep.aida;

/** How data are drawn. */
public interface IDataStyle extends IBaseStyle {
  IMarkerStyle markerStyle();

  ILineStyle errorBarStyle();

  ILineStyle outlineStyle();
}
