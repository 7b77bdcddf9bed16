package org.pitchline.core.spec;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.motion.Step;
import org.pitchline.core.result.SpecKind;

/** An axis that moves along a line. */
public record LinearSpec(
    String name,
    Service service,
    LinearLoad load,
    OptionalDouble margin,
    LinearDrive output,
    DriveTrain drive,
    List<Requirement> requirements)
    implements AxisSpec {
  @Override
  public SpecKind kind() {
    return SpecKind.LINEAR;
  }

  @Override
  public <T> T accept(DriveVisitor<T> visitor) {
    return output.accept(this, visitor);
  }

  @Override
  public LinearSpec withDuty(List<Step> duty) {
    return new LinearSpec(name, service.withDuty(duty), load, margin, output, drive, requirements);
  }

  /** Returns the same axis under another load. */
  public LinearSpec withLoad(LinearLoad other) {
    return new LinearSpec(name, service, other, margin, output, drive, requirements);
  }
}
