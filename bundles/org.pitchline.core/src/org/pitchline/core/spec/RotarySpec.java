package org.pitchline.core.spec;

import java.util.List;
import org.pitchline.core.motion.Step;
import org.pitchline.core.result.SpecKind;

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

  @Override
  public <T> T accept(DriveVisitor<T> visitor) {
    return output.accept(this, visitor);
  }

  @Override
  public RotarySpec withDuty(List<Step> duty) {
    return new RotarySpec(name, service.withDuty(duty), load, output, drive, requirements);
  }
}
