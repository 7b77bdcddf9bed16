package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.Step;

/** A rack-and-pinion axis. Without a rack its loads are worked out and its verdict is unknown. */
public record LinearSpec(
    String name,
    Service service,
    LinearLoad load,
    OptionalDouble margin,
    Optional<RackSpec> rack,
    DriveTrain drive,
    List<Requirement> requirements)
    implements AxisSpec {
  @Override
  public SpecKind kind() {
    return SpecKind.LINEAR;
  }

  @Override
  public LinearSpec withDuty(List<Step> duty) {
    return new LinearSpec(name, service.withDuty(duty), load, margin, rack, drive, requirements);
  }

  /** Returns the same axis under another load. */
  public LinearSpec withLoad(LinearLoad other) {
    return new LinearSpec(name, service, other, margin, rack, drive, requirements);
  }
}
