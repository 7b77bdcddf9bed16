package org.pitchline.dsl.reading;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.core.spec.SpecKind;

/** Reads an involute mesh. */
final class MeshReader {
  private static final String ONE_SHIFT = "each sets the profile shift";

  private MeshReader() {}

  static MeshSpec read(Entries mesh) {
    return new MeshSpec(
        mesh.owner().name(),
        new MeshSpec.Size(
            mesh.amount("normal_module"),
            mesh.amount("transverse_module"),
            mesh.amount("circular_pitch"),
            mesh.amount("helix")),
        (int) Math.rint(mesh.needAmount("teeth")),
        mesh.amount("rack_height"),
        mesh.amount("pressure_angle"),
        mesh.amount("pin"),
        position(mesh),
        Requirements.read(mesh, SpecKind.MESH));
  }

  private static Optional<MeshSpec.Position> position(Entries mesh) {
    mesh.exclude("shift", "mounting_distance", ONE_SHIFT);
    mesh.exclude("shift", "replaces", ONE_SHIFT);
    mesh.exclude("mounting_distance", "replaces", ONE_SHIFT);
    OptionalDouble shift = mesh.amount("shift");
    if (shift.isPresent()) {
      return Optional.of(new MeshSpec.Shift(shift.getAsDouble()));
    }
    OptionalDouble distance = mesh.amount("mounting_distance");
    if (distance.isPresent()) {
      return Optional.of(new MeshSpec.MountingDistance(distance.getAsDouble()));
    }
    return mesh.get("replaces")
        .flatMap(entry -> entry.named(mesh.owner().scope().meshes()))
        .map(original -> new MeshSpec.Replaces((MeshSpec) original.spec()));
  }
}
