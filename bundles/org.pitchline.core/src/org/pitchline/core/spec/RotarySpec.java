package org.pitchline.core.spec;

import java.util.List;

/** A turntable or an arc. */
public record RotarySpec(
    String name,
    Service service,
    RotaryLoad load,
    RotaryDrive output,
    DriveTrain drive,
    List<Requirement> requirements)
    implements AxisSpec {
  @Override
  public SpecKind kind() {
    return SpecKind.ROTARY;
  }
}
