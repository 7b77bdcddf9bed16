package org.pitchline.core.indexer;

import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.IndexerSpec;
import org.pitchline.core.teeth.LifeLaws;

/** Checks the torque on an index unit, and works out its life where a law is published for it. */
record IndexUnitTorque(Sheet sheet, IndexerSpec spec, IndexUnit unit) {
  void check(Limit limit) {
    Term peak = sheet.term("Te", ResultKind.PEAK_TORQUE);
    if (!LifeLaws.applies(Method.CAM_SELECTION, unit)) {
      withoutLaw(peak, limit);
      return;
    }
    sheet.check(ResultKind.REQUIRED_TORQUE, limit);
    // A short design life lowers the required torque, but the cam must still carry the real one.
    if (sheet.term("T", ResultKind.REQUIRED_TORQUE).value().si() < peak.value().si()) {
      sheet.check(ResultKind.PEAK_TORQUE, limit);
    }
    if (unit.ratings().has(Rating.RATED_TORQUE)) {
      Term rated = Term.of("T0", unit, Rating.RATED_TORQUE);
      sheet.put(
          ResultKind.LIFE,
          peak.value().si() == 0
              ? Double.POSITIVE_INFINITY
              : IndexerSizing.RATED_LIFE
                  * Math.pow(rated.value().si() / peak.value().si(), LoadCycle.ROLLING),
          LifeLaws.source(sheet, Method.CAM_SELECTION, unit),
          "10 000 h · (T0 / Te)^(10/3)",
          rated,
          peak);
    }
  }

  private void withoutLaw(Term peak, Limit limit) {
    sheet.put(ResultKind.REQUIRED_TORQUE, peak.value().si(), Source.PITCHLINE, "Te", peak);
    sheet.check(ResultKind.REQUIRED_TORQUE, limit);
    if (spec.factors().designLife().isPresent()) {
      Finding finding =
          sheet.unknown(
              ResultKind.LIFE,
              Topic.UNIT.place(),
              "The design_life cannot be checked: no law of life is published for "
                  + unit.name().model()
                  + ". Ask "
                  + unit.listing().company()
                  + ".");
      sheet.block(Obstacle.Kind.UNKNOWN, finding, Obstacle.FAR);
    }
  }
}
