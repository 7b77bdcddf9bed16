package org.pitchline.core.strength;

import java.util.List;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Derived;

/** The stresses and safeties of a mesh with every factor named, for hover and report. */
record StressWorkings(RatedMesh mesh) {
  Derived nominal(FailureMode mode, double force) {
    Term load = Term.of("F", "Largest force of the duty, with no factor", force, DisplayUnit.N);
    Term width = Term.of("b", "Face width", mesh.mesh().faceWidth(), DisplayUnit.MM);
    if (mode.onFlank()) {
      FlankStress flank = mesh.flank();
      return derived(
          mesh.nominal(mode, force),
          "ZH · ZE · Zε · Zβ · √(F / (d · b))",
          Term.of("ZH", "Zone factor", flank.zoneFactor()),
          Term.of("ZE", "Elasticity factor of steel, in √MPa", FlankStress.ELASTICITY / 1e3),
          Term.of("Zε", "Contact ratio factor", flank.contactRatioFactor()),
          Term.of("Zβ", "Helix factor", flank.helixFactor()),
          load,
          Term.of(
              "d", "Reference diameter", mesh.mesh().pinion().referenceDiameter(), DisplayUnit.MM),
          width);
    }
    RootSection root = mesh.root(mode);
    return derived(
        mesh.nominal(mode, force),
        "F / (b · mn) · YF · YS · Yβ · YB",
        load,
        width,
        Term.of("mn", "Normal module", mesh.mesh().pinion().normalModule(), DisplayUnit.MM),
        Term.of("YF", "Form factor", root.formFactor()),
        Term.of("YS", "Stress correction factor", root.notchFactor()),
        Term.of("Yβ", "Helix factor", root.helixFactor()),
        Term.of("YB", "Factor for the body under the teeth", mesh.bodyFactor(mode)));
  }

  /**
   * Returns the static safety under a force.
   *
   * @param cause what the force is, for the middle of a sentence
   */
  Derived safety(FailureMode mode, double force, double speed, String cause) {
    String symbol = mode.onFlank() ? "σH" : "σF";
    Term limit =
        Term.of(
            symbol + "G",
            "Static limit of the " + mode.place(),
            mesh.curve(mode).staticLimit(),
            DisplayUnit.MPA);
    Term nominal =
        Term.of(
            symbol + "0",
            "Nominal stress under " + cause + " of " + DisplayUnit.N.show(force),
            mesh.nominal(mode, force),
            DisplayUnit.MPA);
    Term dynamic =
        Term.of(
            "Kv", "Dynamic factor at the peak speed", mesh.spread().dynamicFactor(force, speed));
    double safety = mesh.safety(mode, force, speed);
    return mode.onFlank()
        ? derived(
            safety,
            "σHG / (ZB · σH0 · √(Kv · KHβ))",
            limit,
            Term.of("ZB", "Single pair contact factor", mesh.contactFactor(mode)),
            nominal,
            dynamic,
            Term.of("KHβ", "Face load factor of the support", mesh.spread().flankFaceFactor()))
        : derived(
            safety,
            "σFG / (σF0 · Kv · KFβ)",
            limit,
            nominal,
            dynamic,
            Term.of("KFβ", "Face load factor of the support", mesh.spread().rootFaceFactor()));
  }

  /** Returns the stiffness of the teeth along the rack. */
  Derived stiffness(double force) {
    var teeth = new MeshStiffness(mesh.mesh(), 0);
    return derived(
        teeth.alongRack(force),
        "cγ · b · cos² αt",
        Term.of(
            "cγ",
            "Mesh stiffness at the duty's largest force, in N/(mm·µm)",
            teeth.allPairs(force) / 1e9),
        Term.of("b", "Face width", mesh.mesh().faceWidth(), DisplayUnit.MM),
        Term.of(
            "αt",
            "Transverse pressure angle",
            mesh.mesh().gear().transversePressureAngle(),
            DisplayUnit.DEG));
  }

  private static Derived derived(double value, String formula, Term... terms) {
    return new Derived(value, ToothRating.ISO_6336, formula, List.of(terms));
  }
}
