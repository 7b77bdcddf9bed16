package org.pitchline.core.optimize;

/** The units in which a duty is written, so that a figure is rounded as its reader will see it. */
@FunctionalInterface
public interface WrittenUnits {
  /** Every figure is written in SI units. */
  WrittenUnits SI = (step, figure) -> 1;

  /** Returns the SI value of the unit of one figure of the step with this index. */
  double of(int step, MoveFigure figure);
}
