package org.pitchline.core.load;

import java.util.ArrayList;
import java.util.stream.Collectors;
import org.pitchline.core.part.Method;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.RotaryLoad;

/** Writes what a rotary axis or an indexer turns. */
public final class TurningLoad {
  private TurningLoad() {}

  /** Writes the inputs, with the inertia, mass and friction that follow from them. */
  public static void describe(Sheet sheet, RotaryLoad load) {
    sheet.input("J0", "Inertia given", load.inertia().orElse(0), DisplayUnit.KG_M2);
    sheet.input("Tc", "Resisting torque", load.torque(), DisplayUnit.NM);
    sheet.input("Tu", "Unbalance", load.unbalance(), DisplayUnit.NM);
    sheet.input("Fr", "Radial load", load.radial().force(), DisplayUnit.N);
    sheet.input("Fa", "Axial load", load.axial().force(), DisplayUnit.N);
    sheet.input(
        "L2", "Height of the centre of gravity", load.centreHeight().orElse(0), DisplayUnit.MM);
    if (load.hasInertia()) {
      var terms = new ArrayList<Term>();
      load.inertia()
          .ifPresent(given -> terms.add(Term.of("J0", "Inertia given", given, DisplayUnit.KG_M2)));
      for (int i = 0; i < load.bodies().size(); i++) {
        Body body = load.bodies().get(i);
        terms.add(
            Term.of(
                "J" + (i + 1),
                body.count()
                    + " × "
                    + DisplayUnit.KG.show(body.mass())
                    + " at radius "
                    + DisplayUnit.MM.show(body.radius())
                    + ": n·(Jown + m·r²)·ratio²",
                body.inertia(),
                DisplayUnit.KG_M2));
      }
      sheet.put(
          ResultKind.LOAD_INERTIA,
          load.totalInertia(),
          Source.MECHANICS,
          terms.stream().map(Term::symbol).collect(Collectors.joining(" + ")),
          terms.toArray(new Term[0]));
    }
    load.totalMass()
        .ifPresent(
            mass ->
                sheet.put(
                    ResultKind.LOAD_MASS,
                    mass,
                    Source.MECHANICS,
                    load.mass().isPresent() ? "as given" : "Σ mass of the bodies"));
    if (!load.frictions().isEmpty()) {
      sheet.put(
          ResultKind.FRICTION_TORQUE,
          load.frictionTorque(),
          Source.of(Method.CAM_SELECTION),
          "Σ coefficient · load · radius · speed ratio");
    }
  }
}
