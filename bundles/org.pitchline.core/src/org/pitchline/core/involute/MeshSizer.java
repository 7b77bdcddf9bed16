package org.pitchline.core.involute;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.arrangement.MeshPair;
import org.pitchline.core.part.Toothing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.core.spec.SpecKind;

/** Writes the geometry and the inspection sizes of a mesh, as KHK's note lays them out. */
public final class MeshSizer {
  private static final double THIN_TIP = 0.25;
  private static final double SMOOTH_CONTACT = 1.2;

  private final MeshSpec spec;
  private final Sheet sheet = new Sheet(SpecKind.MESH);
  private final Toothing.Involute pinion;
  private final InvoluteGear gear;
  private final Term module;
  private final Term teeth;
  private final Term helix;
  private final Term angle;
  private final Term shift;

  /**
   * Finds the pinion of a mesh.
   *
   * @throws InputException where no gear has this geometry
   */
  public MeshSizer(MeshSpec spec) {
    this.spec = spec;
    pinion = MeshDesign.pinion(spec);
    gear = new InvoluteGear(pinion);
    module = Term.of("mn", "Normal module", pinion.normalModule(), DisplayUnit.MM);
    teeth = Term.of("z", "Teeth", pinion.teeth());
    helix = Term.of("β", "Helix angle", pinion.helix(), DisplayUnit.DEG);
    angle = Term.of("αn", "Normal pressure angle", pinion.pressureAngle(), DisplayUnit.DEG);
    shift = Term.of("x", "Profile shift, in normal modules", pinion.shift());
  }

  /** Returns the sizing. */
  public Sizing sizing() {
    sheet.input("z", "Teeth", pinion.teeth(), DisplayUnit.NONE);
    sheet.input("h", "Height of the rack", spec.rackHeight().orElse(0), DisplayUnit.MM);
    sheet.orDefault(
        spec.pressureAngle(),
        "pressure_angle",
        DisplayUnit.DEG.show(MeshDesign.STANDARD_PRESSURE_ANGLE));
    sheet.assume("addendum 1 and dedendum 1.25 normal modules, and no backlash");
    if (spec.position().isEmpty()) {
      sheet.assume("shift 0");
    }
    sizes();
    circles();
    inspection();
    rack();
    judge();
    var requirements = new Requirements(spec.requirements());
    requirements.checkOn(sheet);
    requirements.closeOn(sheet);
    return sheet.toSizing(
        spec.name(),
        Optional.of(new MeshPair(pinion, spec.rackHeight())),
        Plots.NONE,
        new Carried(spec.name(), 0, List.of()));
  }

  private void sizes() {
    MeshSpec.Size size = spec.size();
    put(
        ResultKind.NORMAL_MODULE,
        pinion.normalModule(),
        size.normalModule().isPresent() ? "as given" : "mt · cos β",
        Term.of("mt", "Transverse module", gear.transverseModule(), DisplayUnit.MM),
        helix);
    put(ResultKind.TRANSVERSE_MODULE, gear.transverseModule(), "mn / cos β", module, helix);
    Term transverse = sheet.term("mt", ResultKind.TRANSVERSE_MODULE);
    put(ResultKind.CIRCULAR_PITCH, Math.PI * gear.transverseModule(), "π · mt", transverse);
    put(ResultKind.HELIX, pinion.helix(), "arccos(mn / mt)", module, transverse);
    put(
        ResultKind.TRANSVERSE_PRESSURE_ANGLE,
        gear.transversePressureAngle(),
        "arctan(tan αn / cos β)",
        angle,
        helix);
    put(ResultKind.REFERENCE_DIAMETER, pinion.referenceDiameter(), "z · mt", teeth, transverse);
    Term diameter = sheet.term("d", ResultKind.REFERENCE_DIAMETER);
    double travel =
        put(ResultKind.TRAVEL_PER_REV, Math.PI * pinion.referenceDiameter(), "π · d", diameter);
    put(ResultKind.LEAD, travel / Math.tan(pinion.helix()), "π · d / tan β", diameter, helix);
    spec.rackHeight()
        .ifPresent(
            height ->
                put(
                    ResultKind.MOUNTING_DISTANCE,
                    pinion.mountingDistance(height),
                    "h − mn + d / 2 + x · mn",
                    height(),
                    module,
                    diameter,
                    shift));
    if (spec.position().filter(position -> !(position instanceof MeshSpec.Shift)).isPresent()) {
      put(
          ResultKind.SHIFT,
          pinion.shift(),
          "(A − (h − mn) − d / 2) / mn",
          sheet.term("A", ResultKind.MOUNTING_DISTANCE),
          height(),
          module,
          diameter);
    } else {
      put(ResultKind.SHIFT, pinion.shift(), "as given");
    }
    if (spec.position().orElse(null) instanceof MeshSpec.Replaces replaces) {
      double before = Math.PI * MeshDesign.pinion(replaces.original()).referenceDiameter();
      put(
          ResultKind.PULSE_FACTOR,
          before / travel,
          "L0 / L",
          Term.of("L0", "Travel per turn of the replaced mesh", before, DisplayUnit.MM),
          sheet.term("L", ResultKind.TRAVEL_PER_REV));
    }
  }

  private void circles() {
    Term diameter = sheet.term("d", ResultKind.REFERENCE_DIAMETER);
    Term transverse = sheet.term("αt", ResultKind.TRANSVERSE_PRESSURE_ANGLE);
    put(ResultKind.BASE_DIAMETER, gear.baseDiameter(), "d · cos αt", diameter, transverse);
    put(
        ResultKind.TIP_DIAMETER,
        pinion.outerDiameter(),
        "d + 2 · (1 + x) · mn",
        diameter,
        shift,
        module);
    put(
        ResultKind.ROOT_DIAMETER,
        gear.rootDiameter(),
        "d − 2 · (1.25 − x) · mn",
        diameter,
        shift,
        module);
    Term base = sheet.term("db", ResultKind.BASE_DIAMETER);
    Term tip = sheet.term("da", ResultKind.TIP_DIAMETER);
    Term start =
        Term.of(
            "ρ",
            "Start of contact: d/2·sin αt − (1 − x)·mn / sin αt",
            Math.max(0, gear.startOfContact()),
            DisplayUnit.MM);
    put(
        ResultKind.ACTIVE_ROOT_DIAMETER,
        Math.hypot(gear.baseDiameter(), 2 * start.value().si()),
        "√(db² + 4 · ρ²)",
        base,
        start);
    put(
        ResultKind.CONTACT_RATIO,
        gear.contactRatio(),
        "(√(da² − db²) / 2 − ρ) / (p · cos αt)",
        tip,
        base,
        start,
        sheet.term("p", ResultKind.CIRCULAR_PITCH),
        transverse);
    put(
        ResultKind.NORMAL_THICKNESS,
        gear.normalThickness(),
        "mn · (π / 2 + 2 · x · tan αn)",
        module,
        shift,
        angle);
    put(
        ResultKind.TRANSVERSE_THICKNESS,
        gear.transverseThickness(),
        "sn / cos β",
        sheet.term("sn", ResultKind.NORMAL_THICKNESS),
        helix);
    put(
        ResultKind.TIP_THICKNESS,
        gear.tipThickness(),
        "da · (st / d + inv αt − inv arccos(db / da))",
        tip,
        sheet.term("st", ResultKind.TRANSVERSE_THICKNESS),
        diameter,
        transverse,
        base);
  }

  private void inspection() {
    double virtualDiameter = gear.virtualTeeth() * pinion.normalModule();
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
        virtualDiameter / 2 * (1 - Math.cos(half)) + (1 + pinion.shift()) * pinion.normalModule(),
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
                  .orElse(DisplayUnit.MM.show(1.7 * pinion.normalModule()))
              + ".");
    }
    put(
        ResultKind.OVER_PINS,
        gear.overPins(pin),
        pinion.teeth() % 2 == 0 ? "db / cos φ + dp" : "db / cos φ · cos(90 deg / z) + dp",
        sheet.term("db", ResultKind.BASE_DIAMETER),
        Term.of("φ", "Pressure angle at the pin's centre", gear.pinAngle(pin), DisplayUnit.DEG),
        teeth,
        Term.of("dp", "Pin diameter", pin, DisplayUnit.MM));
  }

  private void rack() {
    double normal = pinion.normalModule();
    double pressure = pinion.pressureAngle();
    put(
        ResultKind.RACK_TIP_THICKNESS,
        normal * (Math.PI / 2 - 2 * Math.tan(pressure)) / Math.cos(pinion.helix()),
        "mn · (π / 2 − 2 · tan αn) / cos β",
        module,
        angle,
        helix);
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
            height(),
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
        pitchLine + pinion.shift() * normal - recess * Math.sin(gear.transversePressureAngle()),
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

  private void judge() {
    double normal = pinion.normalModule();
    Place place = Topic.AXIS.place();
    if (gear.startOfContact() < -Bound.TOLERANCE * normal) {
      double least =
          pinion.shift()
              - gear.startOfContact() * Math.sin(gear.transversePressureAngle()) / normal;
      sheet.report(
          FindingCode.UNDERCUT.at(
              place,
              "The teeth are undercut. A shift of "
                  + Numbers.format(Math.ceil(least * 1000) / 1000)
                  + " or more avoids that, as do more teeth."));
    }
    if (!Bound.AT_LEAST.holds(gear.tipThickness(), THIN_TIP * normal)) {
      sheet.report(
          FindingCode.THIN_TIP.at(
              place,
              "The tip is only "
                  + DisplayUnit.MM.show(gear.tipThickness())
                  + " thick, thinner than a quarter of the normal module. Use less shift or more teeth."));
    }
    double ratio = gear.contactRatio();
    String start = "The transverse contact ratio is " + Numbers.format(ratio);
    if (sheet
            .compare(
                ResultKind.CONTACT_RATIO,
                Bound.AT_LEAST,
                1,
                place,
                () -> start + ", under 1: one tooth lets go before the next takes over.")
            .isEmpty()
        && !Bound.AT_LEAST.holds(ratio, SMOOTH_CONTACT)) {
      sheet.report(
          FindingCode.LOW_CONTACT_RATIO.at(
              place,
              start + ", under " + Numbers.format(SMOOTH_CONTACT) + ", so the mesh runs roughly."));
    }
  }

  private Term height() {
    return Term.of("h", "Height of the rack", spec.rackHeight().orElseThrow(), DisplayUnit.MM);
  }

  private double put(ResultKind result, double si, String formula, Term... terms) {
    return sheet.put(result, si, Source.KHK, formula, terms);
  }
}
