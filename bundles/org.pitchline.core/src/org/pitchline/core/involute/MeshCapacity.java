package org.pitchline.core.involute;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.core.strength.ToothRating;

/** Writes what a mesh carries, and how that compares with the mesh that it replaces. */
final class MeshCapacity {
  private MeshCapacity() {}

  /** A mesh that says nothing of its build is geometry alone. */
  static void write(Sheet sheet, MeshSpec spec) {
    if (spec.build().equals(ToothBuild.UNSTATED)) {
      return;
    }
    for (Topic stated :
        List.of(
            Topic.FACE_WIDTH, Topic.PINION_STEEL, Topic.RACK_STEEL, Topic.QUALITY, Topic.SUPPORT)) {
      sheet.ledger().useWhole(stated.place());
    }
    ToothRating rating = rating(spec);
    Optional<String> obstacle = rating.obstacle();
    if (obstacle.isPresent()) {
      sheet.report(
          FindingCode.TEETH_NOT_RATED.at(
              Topic.AXIS.place(),
              "The strength of the teeth cannot be worked out, because " + obstacle.get() + "."));
      return;
    }
    rating.write(sheet);
    if (spec.position().orElse(null) instanceof MeshSpec.Replaces replaces) {
      compare(sheet, rating, rating(replaces.original()));
    }
  }

  private static void compare(Sheet sheet, ToothRating replacement, ToothRating original) {
    if (original.obstacle().isEmpty()) {
      double before = original.enduranceForce();
      sheet.put(
          ResultKind.STRENGTH_FACTOR,
          replacement.enduranceForce() / before,
          Source.MECHANICS,
          "F / F0",
          sheet.term("F", ResultKind.TOOTH_ENDURANCE_FORCE),
          Term.of("F0", "Tooth endurance force of the replaced mesh", before, DisplayUnit.N));
    }
  }

  private static ToothRating rating(MeshSpec spec) {
    return new ToothRating(MeshDesign.pinion(spec), spec.build(), spec.rackHeight());
  }
}
