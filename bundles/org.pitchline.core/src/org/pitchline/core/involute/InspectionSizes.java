package org.pitchline.core.involute;

import org.pitchline.core.geometry.InvoluteGear;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.MeshSpec;

/** Writes the sizes by which the pinion and the rack of a mesh are measured. */
record InspectionSizes(
    MeshSpec spec,
    Sheet sheet,
    InvoluteGear gear,
    Term module,
    Term teeth,
    Term angle,
    Term shift) {
  void write() {
    pinionSizes();
    rack();
  }

  private void pinionSizes() {
    double virtualDiameter = gear.virtualTeeth() * gear.pinion().normalModule();
    double half = gear.normalThickness() / virtualDiameter;
    Term virtual = Term.of("zv", "Teeth of the virtual spur gear: z / cos³β", gear.virtualTeeth());
    Term halfAngle =
        Term.of("ψ", "Half the tooth's angle on the virtual gear", half, DisplayUnit.DEG);
    put(
        ResultKind.CHORDAL_THICKNESS,
        virtualDiameter * Math.sin(half),
        "zv · mn · sin ψ",
        virtual,
        module,
        halfAngle);
    put(
        ResultKind.CHORDAL_HEIGHT,
        virtualDiameter / 2 * (1 - Math.cos(half))
            + (1 + gear.pinion().shift()) * gear.pinion().normalModule(),
        "zv · mn / 2 · (1 − cos ψ) + (1 + x) · mn",
        virtual,
        module,
        halfAngle,
        shift);
    put(
        ResultKind.SPAN_TEETH,
        gear.spanTeeth(),
        "the span that touches nearest to the middle of the flanks");
    put(
        ResultKind.SPAN,
        gear.span(),
        "mn · (cos αn · (π · (k − 0.5) + z · inv αt) + 2 · x · sin αn)",
        module,
        angle,
        sheet.term("k", ResultKind.SPAN_TEETH),
        teeth,
        sheet.term("αt", ResultKind.TRANSVERSE_PRESSURE_ANGLE),
        shift);
    double ideal = gear.idealPin();
    if (ideal > 0 && gear.holds(ideal)) {
      put(
          ResultKind.IDEAL_PIN,
          ideal,
          "the pin that touches the virtual gear of zv teeth on the circle d + 2·x·mn",
          virtual);
      overPins(spec.pin().orElse(ideal));
    } else {
      spec.pin().ifPresent(this::overPins);
    }
  }

  private void overPins(double pin) {
    if (!gear.holds(pin)) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_MESH,
          Topic.PIN.place(),
          "A pin of "
              + DisplayUnit.MM.show(pin)
              + " does not rest on the flanks. Use one near "
              + sheet
                  .result(ResultKind.IDEAL_PIN)
                  .map(Result::value)
                  .orElse(DisplayUnit.MM.show(1.7 * gear.pinion().normalModule()))
              + ".");
    }
    put(
        ResultKind.OVER_PINS,
        gear.overPins(pin),
        gear.pinion().teeth() % 2 == 0 ? "db / cos φ + dp" : "db / cos φ · cos(90 deg / z) + dp",
        sheet.term("db", ResultKind.BASE_DIAMETER),
        Term.of("φ", "Pressure angle at the pin's centre", gear.pinAngle(pin), DisplayUnit.DEG),
        teeth,
        Term.of("dp", "Pin diameter", pin, DisplayUnit.MM));
  }

  private void rack() {
    double normal = gear.pinion().normalModule();
    double pressure = gear.pinion().pressureAngle();
    put(
        ResultKind.RACK_TIP_THICKNESS,
        normal * (Math.PI / 2 - 2 * Math.tan(pressure)) / Math.cos(gear.pinion().helix()),
        "mn · (π / 2 − 2 · tan αn) / cos β",
        module,
        angle,
        sheet.term("β", ResultKind.HELIX));
    double pin =
        put(
            ResultKind.RACK_PIN,
            Math.PI * normal / (2 * Math.cos(pressure)),
            "π · mn / (2 · cos αn)",
            module,
            angle);
    if (spec.rackHeight().isEmpty()) {
      return;
    }
    double pitchLine =
        put(
            ResultKind.RACK_PITCH_HEIGHT,
            spec.rackHeight().getAsDouble() - normal,
            "h − mn",
            Term.of("h", "Height of the rack", spec.rackHeight().getAsDouble(), DisplayUnit.MM),
            module);
    Term line = sheet.term("H", ResultKind.RACK_PITCH_HEIGHT);
    put(
        ResultKind.RACK_ROOT_HEIGHT,
        pitchLine - InvoluteGear.DEDENDUM * normal,
        "H − 1.25 · mn",
        line,
        module);
    double recess = gear.endOfContact() - gear.pitchPoint();
    put(
        ResultKind.RACK_ACTIVE_ROOT_HEIGHT,
        pitchLine
            + gear.pinion().shift() * normal
            - recess * Math.sin(gear.transversePressureAngle()),
        "H + x · mn − ga · sin αt",
        line,
        shift,
        module,
        Term.of("ga", "Length of contact past the pitch point", recess, DisplayUnit.MM),
        sheet.term("αt", ResultKind.TRANSVERSE_PRESSURE_ANGLE));
    put(
        ResultKind.RACK_OVER_PIN,
        pitchLine
            - Math.PI * normal / (4 * Math.tan(pressure))
            + pin / 2 * (1 + 1 / Math.sin(pressure)),
        "H − π · mn / (4 · tan αn) + dp / 2 · (1 + 1 / sin αn)",
        line,
        module,
        angle,
        sheet.term("dp", ResultKind.RACK_PIN));
  }

  private double put(ResultKind result, double si, String formula, Term... terms) {
    return sheet.put(result, si, Source.of(Method.INVOLUTE_GEOMETRY), formula, terms);
  }
}
