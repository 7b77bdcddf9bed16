package org.pitchline.core.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchline.core.load.Demand;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;

/** The spring between the load and a motor that stands still: gearbox and teeth in series. */
record AxisStiffness(Sheet sheet, Shaft shaft, Optional<Gearbox> gearbox) {
  /** Writes the stiffness of one drive and what follows from it, where any spring is known. */
  void write(Output output) {
    List<Term> springs = springs();
    if (springs.isEmpty()) {
      return;
    }
    double stiffness =
        sheet.put(
            ResultKind.STIFFNESS,
            1 / springs.stream().mapToDouble(spring -> 1 / spring.value().si()).sum(),
            Source.MECHANICS,
            springs.size() == 1
                ? springs.get(0).symbol()
                : springs.stream()
                    .map(spring -> "1 / " + spring.symbol())
                    .collect(Collectors.joining(" + ", "1 / (", ")")),
            springs.toArray(new Term[0]));
    Term spring = sheet.term("k", ResultKind.STIFFNESS);
    boolean linear = spring.value().unit() == ResultKind.STIFFNESS.unit(SpecKind.LINEAR);
    Demand demand = output.demand();
    double load = output.factors().load() * demand.peak();
    sheet.put(
        ResultKind.DEFLECTION,
        load / stiffness,
        Source.MECHANICS,
        linear ? "F / k" : "T / k",
        linear
            ? Term.of("F", "Peak force", load, DisplayUnit.N)
            : Term.of("T", "Peak torque", load, DisplayUnit.NM),
        spring);
    demand.inertia().ifPresent(inertia -> frequency(spring, inertia, linear));
    missing().ifPresent(this::doubt);
  }

  private void frequency(Term spring, double inertia, boolean linear) {
    if (inertia > 0) {
      sheet.put(
          ResultKind.NATURAL_FREQUENCY,
          Math.sqrt(spring.value().si() / inertia) / Quantity.TURN,
          Source.MECHANICS,
          linear ? "√(k / m) / 2π" : "√(k / J) / 2π",
          spring,
          linear
              ? Term.of("m", "Mass on this drive, at its heaviest", inertia, DisplayUnit.KG)
              : Term.of(
                  "J", "Inertia, with payload and all that turns", inertia, DisplayUnit.KG_M2));
    }
  }

  private List<Term> springs() {
    var springs = new ArrayList<Term>();
    gearbox
        .filter(box -> box.ratings().has(Rating.STIFFNESS))
        .ifPresent(
            box -> {
              double own = box.rating(Rating.STIFFNESS).getAsDouble();
              springs.add(
                  new Term(
                      "kg",
                      "The gearbox's "
                          + Rating.STIFFNESS.unit().show(own)
                          + ", as the load feels it",
                      sheet.show(ResultKind.STIFFNESS, own * shaft.gain() * shaft.gain()),
                      box.ratings().isUsers(Rating.STIFFNESS),
                      List.of(Place.of(box, Rating.STIFFNESS))));
            });
    if (shaft instanceof Shaft.ToPinion pinion) {
      pinion
          .meshStiffness()
          .ifPresent(
              mesh ->
                  springs.add(
                      new Term(
                          "km", "Mesh stiffness", sheet.show(ResultKind.STIFFNESS, mesh), false)));
    }
    return springs;
  }

  /** Says which spring is left out. Any further spring in series can only make the axis softer. */
  private Optional<String> missing() {
    if (shaft instanceof Shaft.ToPinion pinion && pinion.meshStiffness().isEmpty()) {
      return Optional.of(
          "it leaves out the teeth of "
              + pinion.track().name().model()
              + ", whose stiffness is not known.");
    }
    if (gearbox.isEmpty()) {
      return Optional.of("it leaves out the gearbox, which is not named.");
    }
    return gearbox
        .filter(box -> !box.ratings().has(Rating.STIFFNESS))
        .map(
            box ->
                "it leaves out the gearbox. " + MessageParts.ask(box, List.of(Rating.STIFFNESS)));
  }

  private void doubt(String reason) {
    sheet.doubt(ResultKind.STIFFNESS, Doubt.tooHigh(reason));
    sheet.doubt(ResultKind.NATURAL_FREQUENCY, Doubt.tooHigh(reason));
    sheet.doubt(ResultKind.DEFLECTION, Doubt.tooLow(reason));
    sheet.assume(
        "the stiffness leaves out a spring that is not known, so the axis can only be softer");
  }
}
