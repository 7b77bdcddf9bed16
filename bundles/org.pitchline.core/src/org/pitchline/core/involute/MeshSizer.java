package org.pitchline.core.involute;

import java.util.Optional;
import org.pitchline.core.arrangement.MeshPair;
import org.pitchline.core.geometry.InvoluteGear;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.MeshSpec;

/** Writes and judges the geometry of a mesh, in the order of a gear maker's table. */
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

  /** Finds the pinion of a mesh, and refuses one that no gear has. */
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
    sheet
        .ledger()
        .use(
            Topic.TEETH,
            Topic.NORMAL_MODULE,
            Topic.DIAMETRAL_PITCH,
            Topic.TRANSVERSE_MODULE,
            Topic.CIRCULAR_PITCH,
            Topic.HELIX,
            Topic.RACK_HEIGHT,
            Topic.SHIFT,
            Topic.MOUNTING_DISTANCE,
            Topic.REPLACES,
            Topic.PIN);
    sheet.input("z", "Teeth", pinion.teeth(), DisplayUnit.NONE);
    sheet.input("h", "Height of the rack", spec.rackHeight().orElse(0), DisplayUnit.MM);
    sheet.orDefault(
        spec.pressureAngle(),
        Topic.PRESSURE_ANGLE,
        DisplayUnit.DEG.show(MeshDesign.STANDARD_PRESSURE_ANGLE));
    sheet.assume("addendum 1 and dedendum 1.25 normal modules, and no backlash");
    if (spec.position().isEmpty()) {
      sheet.assume("shift 0");
    }
    sizes();
    circles();
    new InspectionSizes(spec, sheet, gear, module, teeth, angle, shift).write();
    judge();
    MeshCapacity.write(sheet, spec);
    var requirements = new Requirements(spec.requirements());
    requirements.checkOn(sheet);
    requirements.closeOn(sheet);
    return sheet.toSizing(
        spec.name(),
        Optional.of(new MeshPair(pinion, spec.rackHeight(), spec.build().faceWidth())),
        Plots.NONE,
        Carried.unknown(spec.name(), spec.name()));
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
            gear.startOfContact(),
            DisplayUnit.MM);
    put(
        ResultKind.ACTIVE_ROOT_DIAMETER,
        Math.hypot(gear.baseDiameter(), 2 * Math.max(0, start.value().si())),
        "√(db² + 4 · max(0, ρ)²)",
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
    double ratio = gear.usableContactRatio();
    boolean continuous = Bound.AT_LEAST.holds(ratio, 1);
    var check =
        new Check(
            ResultKind.CONTACT_RATIO,
            false,
            continuous ? Status.PASS : Status.FAIL,
            Optional.of(DisplayUnit.NONE.show(ratio)),
            Bound.AT_LEAST,
            Optional.of(DisplayUnit.NONE.show(1)),
            false,
            place);
    String start =
        "The transverse contact ratio is "
            + Numbers.format(ratio)
            + (ratio < gear.contactRatio() ? " after undercut" : "");
    if (!continuous) {
      sheet.add(check, start + ", under 1: one tooth lets go before the next takes over.");
      return;
    }
    sheet.add(check);
    if (!Bound.AT_LEAST.holds(ratio, SMOOTH_CONTACT)) {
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
    return sheet.put(result, si, Source.of(Method.INVOLUTE_GEOMETRY), formula, terms);
  }
}
