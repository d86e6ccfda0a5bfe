package io.windhover.monitor.structure;

/** Says how a recording's dynamics differ from the healthy ones, whatever excited them. */
interface Indicator {

  /** Numbers that a small change of the structure moves in proportion. */
  double[] residual(Moments recording);
}
