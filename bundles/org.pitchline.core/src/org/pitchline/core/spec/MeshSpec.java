package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.result.SpecKind;

/**
 * An involute pinion on a rack.
 *
 * @param rackHeight from the base to the tooth tips
 * @param pressureAngle in the normal section
 * @param pin the diameter of the measuring pin
 */
public record MeshSpec(
    String name,
    Size size,
    int teeth,
    OptionalDouble rackHeight,
    OptionalDouble pressureAngle,
    OptionalDouble pin,
    Optional<Position> position,
    ToothBuild build,
    List<Requirement> requirements)
    implements Spec {
  /** The tooth size as given. The core says when there are too few or too many values. */
  public record Size(
      OptionalDouble normalModule,
      OptionalDouble transverseModule,
      OptionalDouble circularPitch,
      OptionalDouble helix) {}

  /** What sets the profile shift. */
  public sealed interface Position {}

  /** The shift itself, in normal modules. */
  public record Shift(double shift) implements Position {}

  /** The height of the pinion's axis above the rack's base. */
  public record MountingDistance(double distance) implements Position {}

  /** The mounting distance of the mesh that this one replaces. */
  public record Replaces(MeshSpec original) implements Position {}

  @Override
  public SpecKind kind() {
    return SpecKind.MESH;
  }
}
