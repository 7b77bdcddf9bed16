package org.pitchline.core.spec;

/**
 * One method for each kind of {@link LinearDrive} and {@link RotaryDrive}. A new kind needs a new
 * method, and the compiler then lists every place that must learn of it.
 */
public interface DriveVisitor<T> {
  T undriven(LinearSpec axis);

  T rack(LinearSpec axis, LinearDrive.ByRack rack);

  T direct(RotarySpec axis);

  T ring(RotarySpec axis, RotaryDrive.ByRing ring);

  T unit(RotarySpec axis, RotaryDrive.ByUnit unit);
}
