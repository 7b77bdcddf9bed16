package org.pitchline.core.selection;

import java.util.Optional;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.rack.LinearMechanism;
import org.pitchline.core.ring.DirectMechanism;
import org.pitchline.core.ring.RingMechanism;
import org.pitchline.core.ring.UnitMechanism;
import org.pitchline.core.spec.DriveVisitor;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;

/** Makes the mechanism that sizes each kind of drive. */
record Mechanisms(Catalog catalog) implements DriveVisitor<Mechanism> {
  @Override
  public Mechanism undriven(LinearSpec axis) {
    return new LinearMechanism(catalog, axis, Optional.empty());
  }

  @Override
  public Mechanism rack(LinearSpec axis, LinearDrive.ByRack rack) {
    return new LinearMechanism(catalog, axis, Optional.of(rack));
  }

  @Override
  public Mechanism direct(RotarySpec axis) {
    return new DirectMechanism(axis);
  }

  @Override
  public Mechanism ring(RotarySpec axis, RotaryDrive.ByRing ring) {
    return new RingMechanism(catalog, axis, ring);
  }

  @Override
  public Mechanism unit(RotarySpec axis, RotaryDrive.ByUnit unit) {
    return new UnitMechanism(axis, unit);
  }
}
