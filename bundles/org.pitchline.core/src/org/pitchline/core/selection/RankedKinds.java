package org.pitchline.core.selection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.spec.DriveTrain;
import org.pitchline.core.spec.DriveVisitor;
import org.pitchline.core.spec.LinearDrive;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;

/** Finds the kinds of part that are worth ranking: those on {@code auto}, or else all in use. */
public final class RankedKinds implements DriveVisitor<List<PartKind>> {
  @Override
  public List<PartKind> undriven(LinearSpec axis) {
    return kinds(PartKind.RACK, Optional.empty(), axis.drive());
  }

  @Override
  public List<PartKind> rack(LinearSpec axis, LinearDrive.ByRack rack) {
    return kinds(PartKind.RACK, Optional.of(rack.part()), axis.drive());
  }

  /** A table with no parts at all is offered rings. */
  @Override
  public List<PartKind> direct(RotarySpec axis) {
    List<PartKind> kinds = kinds(new LinkedHashMap<>(), axis.drive());
    return kinds.isEmpty() ? List.of(PartKind.RING) : kinds;
  }

  @Override
  public List<PartKind> ring(RotarySpec axis, RotaryDrive.ByRing ring) {
    return kinds(PartKind.RING, Optional.of(ring.part()), axis.drive());
  }

  @Override
  public List<PartKind> unit(RotarySpec axis, RotaryDrive.ByUnit unit) {
    return kinds(PartKind.RING_UNIT, Optional.of(unit.part()), axis.drive());
  }

  private static List<PartKind> kinds(PartKind track, Optional<PartSpec> part, DriveTrain drive) {
    var onAuto = new LinkedHashMap<PartKind, Boolean>();
    onAuto.put(track, part.filter(PartSpec::auto).isPresent());
    return kinds(onAuto, drive);
  }

  private static List<PartKind> kinds(Map<PartKind, Boolean> onAuto, DriveTrain drive) {
    drive.gearbox().ifPresent(gearbox -> onAuto.put(PartKind.GEARBOX, gearbox.auto()));
    drive.motor().ifPresent(motor -> onAuto.put(PartKind.MOTOR, motor.auto()));
    List<PartKind> auto = onAuto.keySet().stream().filter(onAuto::get).toList();
    return auto.isEmpty() ? List.copyOf(onAuto.keySet()) : auto;
  }
}
