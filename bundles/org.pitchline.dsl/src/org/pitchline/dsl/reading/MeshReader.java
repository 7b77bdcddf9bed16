package org.pitchline.dsl.reading;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.PinionSupport;
import org.pitchline.core.part.features.Steel;
import org.pitchline.core.part.features.SteelClass;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Replaces;

/** Reads an involute mesh. */
final class MeshReader {
  private static final String ONE_SHIFT = "each sets the profile shift";

  private MeshReader() {}

  static MeshSpec read(Entries mesh) {
    return new MeshSpec(
        mesh.name(),
        new MeshSpec.Size(
            normalModule(mesh),
            mesh.amount(Key.TRANSVERSE_MODULE),
            mesh.amount(Key.CIRCULAR_PITCH),
            mesh.amount(Key.HELIX)),
        mesh.needCount(Key.TEETH),
        mesh.amount(Key.RACK_HEIGHT),
        mesh.amount(Key.PRESSURE_ANGLE),
        mesh.amount(Key.PIN),
        position(mesh),
        build(mesh),
        RequirementReader.read(mesh, SpecKind.MESH));
  }

  private static ToothBuild build(Entries mesh) {
    return new ToothBuild(
        mesh.amount(Key.FACE_WIDTH),
        mesh.get(Key.PINION_STEEL).flatMap(MeshReader::steel),
        mesh.get(Key.RACK_STEEL).flatMap(MeshReader::steel),
        mesh.amount(Key.QUALITY).stream().mapToInt(quality -> (int) Math.rint(quality)).findFirst(),
        mesh.choice(Key.SUPPORT, PinionSupport.class));
  }

  private static Optional<Steel> steel(Entry entry) {
    Entries limits = entry.block();
    OptionalDouble flank = limits.amount(Key.FLANK_LIMIT);
    OptionalDouble root = limits.amount(Key.ROOT_LIMIT);
    return entry.choice(SteelClass.class).map(kind -> new Steel(kind, flank, root));
  }

  private static OptionalDouble normalModule(Entries mesh) {
    mesh.exclude(Key.NORMAL_MODULE, Key.DIAMETRAL_PITCH, "either one gives the other");
    OptionalDouble perInch = mesh.amount(Key.DIAMETRAL_PITCH);
    return perInch.isPresent()
        ? OptionalDouble.of(Unit.INCH.quantity().value() / perInch.getAsDouble())
        : mesh.amount(Key.NORMAL_MODULE);
  }

  private static Optional<MeshSpec.Position> position(Entries mesh) {
    mesh.exclude(Key.SHIFT, Key.MOUNTING_DISTANCE, ONE_SHIFT);
    mesh.exclude(mesh.get(Key.SHIFT), mesh.get(Replaces.class), ONE_SHIFT);
    mesh.exclude(mesh.get(Key.MOUNTING_DISTANCE), mesh.get(Replaces.class), ONE_SHIFT);
    OptionalDouble shift = mesh.amount(Key.SHIFT);
    if (shift.isPresent()) {
      return Optional.of(new MeshSpec.Shift(shift.getAsDouble()));
    }
    OptionalDouble distance = mesh.amount(Key.MOUNTING_DISTANCE);
    if (distance.isPresent()) {
      return Optional.of(new MeshSpec.MountingDistance(distance.getAsDouble()));
    }
    return mesh.get(Replaces.class)
        .flatMap(entry -> entry.named(SizedSpec.class))
        .map(original -> new MeshSpec.Replaces((MeshSpec) original.spec()));
  }
}
