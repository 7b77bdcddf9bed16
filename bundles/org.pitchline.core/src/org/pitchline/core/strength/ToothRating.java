package org.pitchline.core.strength;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pitchline.core.part.features.PinionSupport;
import org.pitchline.core.part.features.Steel;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.English;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Derived;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;

/**
 * What an involute pinion on a rack carries, whatever the duty.
 *
 * @param rackHeight from the base to the tips, where it is known
 */
public record ToothRating(Toothing.Involute pinion, ToothBuild build, OptionalDouble rackHeight) {
  static final Source ISO_6336 =
      new Source.Cited(
          new Citation("ISO", "ISO 6336:2019, load capacity of spur and helical gears, method B"));

  /** The accuracy class of a milled rack. */
  private static final int USUAL_QUALITY = 8;

  private static final double REFERENCE_FORCE = 1000;

  /** Says why the teeth cannot be rated, as a clause to follow "because". Empty where they can. */
  public Optional<String> obstacle() {
    var missing = new ArrayList<String>();
    if (build.faceWidth().isEmpty()) {
      missing.add("face_width");
    }
    if (build.pinionSteel().isEmpty()) {
      missing.add("pinion_steel");
    }
    if (build.rackSteel().isEmpty()) {
      missing.add("rack_steel");
    }
    return missing.isEmpty()
        ? mesh().outOfRange()
        : Optional.of(English.all(missing) + (missing.size() > 1 ? " are" : " is") + " not known");
  }

  /** Writes the forces that teeth without an obstacle carry, with all that they assume. */
  public void write(Sheet sheet) {
    write(sheet, mesh());
  }

  /** Returns the largest force that teeth without an obstacle carry for ever, at a crawl. */
  public double enduranceForce() {
    return capacity(mesh(), "Endless-life", FatigueCurve::endlessLimit).value();
  }

  RatedMesh mesh() {
    var spread =
        new LoadSpread(
            Engagement.onRack(pinion, build.faceWidth().orElseThrow()),
            build.support().orElse(PinionSupport.OVERHUNG).faceLoadFactor(),
            build.quality().orElse(USUAL_QUALITY));
    return new RatedMesh(
        spread, build.pinionSteel().orElseThrow(), build.rackSteel().orElseThrow(), rackHeight);
  }

  void write(Sheet sheet, RatedMesh mesh) {
    describe(sheet, mesh);
    capacity(mesh, "Static", FatigueCurve::staticLimit).put(sheet, ResultKind.TOOTH_STATIC_FORCE);
    capacity(mesh, "Endless-life", FatigueCurve::endlessLimit)
        .put(sheet, ResultKind.TOOTH_ENDURANCE_FORCE);
  }

  private static Derived capacity(
      RatedMesh mesh, String kind, ToDoubleFunction<FatigueCurve> limit) {
    ToDoubleFunction<FailureMode> force =
        mode -> mesh.forceAt(mode, limit.applyAsDouble(mesh.curve(mode)) / mode.leastSafety());
    FailureMode weakest =
        Stream.of(FailureMode.values()).min(Comparator.comparingDouble(force)).orElseThrow();
    return new Derived(
        force.applyAsDouble(weakest),
        ISO_6336,
        weakest.onFlank() ? "F1 · (σG / (S · σ1))²" : "F1 · σG / (S · σ1)",
        List.of(
            Term.of("F1", "A force for reference", REFERENCE_FORCE, DisplayUnit.N),
            Term.of(
                "σG",
                kind + " limit of the " + weakest.place() + ", the weakest place",
                limit.applyAsDouble(mesh.curve(weakest)),
                DisplayUnit.MPA),
            Term.of("S", "Least safety", weakest.leastSafety()),
            Term.of(
                "σ1",
                "Stress there under F1, at a crawl",
                mesh.stress(weakest, REFERENCE_FORCE, 0),
                DisplayUnit.MPA)));
  }

  private void describe(Sheet sheet, RatedMesh mesh) {
    sheet.input("b", "Face width", mesh.mesh().faceWidth(), DisplayUnit.MM);
    describe(sheet, "1", "pinion", build.pinionSteel().orElseThrow());
    describe(sheet, "2", "rack", build.rackSteel().orElseThrow());
    if (build.quality().isEmpty()) {
      sheet.assume("quality " + USUAL_QUALITY);
    }
    if (build.support().isEmpty()) {
      sheet.assume("support " + MessageParts.of(PinionSupport.OVERHUNG));
    }
    sheet.assume(
        "root fillets of "
            + Numbers.format(mesh.mesh().profile().rootRadius())
            + " modules, unrelieved flanks, and a solid "
            + (rackHeight.isPresent() ? "pinion" : "pinion and rack"));
    sheet.assume(
        "teeth that share their load evenly (KHα = KFα = 1), bend both ways (YM = "
            + Numbers.format(RatedMesh.REVERSAL)
            + ") and run in grease (ZL·Zv·ZR = "
            + Numbers.format(mesh.filmFactor())
            + ")");
    sheet.assume("the teeth are rated against pitting and breaking: wear is not covered");
  }

  private static void describe(Sheet sheet, String index, String part, Steel steel) {
    String whose = " limit of the " + part + ", " + MessageParts.of(steel.kind());
    sheet.input("σHlim" + index, "Flank" + whose, steel.flankLimit(), DisplayUnit.MPA);
    sheet.input("σFlim" + index, "Root" + whose, steel.rootLimit(), DisplayUnit.MPA);
  }
}
