package hep.binfit.stats.internal.param;

/** How far a shape's frame may change a parameter's coordinate. */
public enum Freedom {
  /** Nothing refers to the parameter. */
  ANY,
  /** It is limited at 0 only, so it may be multiplied by a positive number. */
  RESCALE,
  /** It is fixed, limited, tied or constrained, so it must stay as it is. */
  NONE
}
