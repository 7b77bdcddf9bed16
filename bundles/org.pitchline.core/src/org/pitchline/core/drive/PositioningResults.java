package org.pitchline.core.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.Accuracy;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.sheet.Derived;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.teeth.Positioning;

/** Writes the accuracy, repeatability and backlash of the teeth together with the gearbox. */
public final class PositioningResults {
  private final Sheet sheet;
  private final Shaft.ToPinion shaft;
  private final Positioning teeth;
  private final Optional<Gearbox> gearbox;
  private final Optional<Accuracy> combined;

  private PositioningResults(Sheet sheet, Shaft.ToPinion shaft, Optional<Gearbox> gearbox) {
    this.sheet = sheet;
    this.shaft = shaft;
    this.teeth = shaft.positioning();
    this.gearbox = gearbox;
    this.combined =
        gearbox
            .filter(box -> shaft.track().name().catalogued())
            .flatMap(box -> Accuracy.of(box.combined(), teeth.grade()));
  }

  /** Writes what is known for a shaft. A unit's own figures are written with the unit. */
  public static void write(Sheet sheet, Shaft shaft, Optional<Gearbox> gearbox) {
    if (shaft instanceof Shaft.ToPinion pinion) {
      var results = new PositioningResults(sheet, pinion, gearbox);
      results.accuracy();
      results.repeatability();
      results.backlash();
    } else if (gearbox.isPresent()) {
      Gearbox box = gearbox.get();
      if (box.ratings().has(Rating.ANGULAR_ERROR) && box.ratings().has(Rating.BACKLASH)) {
        Term error = Term.of("δ", box, Rating.ANGULAR_ERROR);
        Term play = Term.of("j", box, Rating.BACKLASH);
        sheet.put(
            ResultKind.ACCURACY,
            error.value().si() + play.value().si(),
            Source.PITCHLINE,
            "δ + j",
            error,
            play);
      }
      box.rating(Rating.BACKLASH)
          .ifPresent(
              play ->
                  sheet.put(
                      ResultKind.REPEATABILITY,
                      play,
                      Source.PITCHLINE,
                      "j",
                      Term.of("j", box, Rating.BACKLASH)));
    }
  }

  private void accuracy() {
    Optional<Term> added =
        onPitchLine("Eg", Rating.ANGULAR_ERROR, "Angular error of the gearbox at the pitch radius");
    added.ifPresent(
        term ->
            sheet.put(
                ResultKind.GEARBOX_ERROR,
                term.value().si() * teeth.scale(),
                Source.PITCHLINE,
                scaled("δ · r"),
                withScale(
                    List.of(Term.of("δ", gearbox.orElseThrow(), Rating.ANGULAR_ERROR), radius()))));
    if (teeth.error().isEmpty()) {
      sheet
          .ledger()
          .explain(
              Place.of(shaft.track(), Rating.JOINT_ERROR), "the accuracy also takes a pitch_error");
      return;
    }
    // The combined figure is for the precision racks, and cannot improve on a coarser one.
    OptionalDouble together =
        combined.stream()
            .flatMapToDouble(found -> found.error().stream())
            .filter(error -> error >= teeth.error().get().value())
            .findFirst();
    Derived base =
        together.isPresent()
            ? new Derived(
                together.getAsDouble(),
                Source.of(gearbox.orElseThrow()),
                "E",
                List.of(
                    Term.of(
                        "E",
                        "Transmission error of gearbox, pinion and teeth together",
                        together.getAsDouble(),
                        DisplayUnit.UM)))
            : teeth.error().get();
    var terms = new ArrayList<Term>(base.terms());
    terms.add(
        Term.of(
                "Ej",
                "Error of a joint, or 0 where it is not known",
                teeth.jointError().orElse(0),
                DisplayUnit.UM)
            .statedAt(Place.of(shaft.track(), Rating.JOINT_ERROR)));
    terms.add(Term.of("j", "Joints", teeth.joints()));
    // A set that is rated by its feed force has its accuracy published for the racks alone.
    boolean covered =
        together.isPresent()
            || gearbox
                .filter(box -> box.pinion().isPresent() && box.ratings().has(Rating.FEED_FORCE))
                .isPresent();
    List<Term> extra =
        covered ? List.of() : Stream.of(added, play()).flatMap(Optional::stream).toList();
    terms.addAll(extra);
    double sum =
        base.value()
            + teeth.jointError().orElse(0) * teeth.joints()
            + extra.stream().mapToDouble(term -> term.value().si()).sum();
    String formula =
        base.formula()
            + " + Ej · j"
            + extra.stream().map(term -> " + " + term.symbol()).collect(Collectors.joining());
    sheet.put(
        ResultKind.ACCURACY,
        sum * teeth.scale(),
        extra.isEmpty() ? base.source() : Source.PITCHLINE,
        scaled(formula),
        withScale(terms));
    doubt(ResultKind.ACCURACY, Rating.ANGULAR_ERROR, covered);
    doubt(ResultKind.ACCURACY, Rating.BACKLASH, covered);
    if (teeth.joints() > 0 && teeth.jointError().isEmpty()) {
      sheet.assume("accuracy leaves out the joints, whose error is not known");
      sheet.doubt(
          ResultKind.ACCURACY,
          Doubt.tooLow(
              "it leaves out the joints. "
                  + MessageParts.ask(shaft.track(), List.of(Rating.JOINT_ERROR))));
    }
  }

  private Optional<Term> play() {
    return onPitchLine("jg", Rating.BACKLASH, "Backlash of the gearbox at the pitch radius");
  }

  private void repeatability() {
    OptionalDouble together = combined.map(Accuracy::repeatability).orElse(OptionalDouble.empty());
    if (together.isPresent()) {
      sheet.put(
          ResultKind.REPEATABILITY,
          together.getAsDouble() * teeth.scale(),
          Source.of(gearbox.orElseThrow()),
          scaled("R"),
          withScale(
              List.of(
                  Term.of(
                      "R",
                      "Repeatability of gearbox, pinion and teeth together",
                      together.getAsDouble(),
                      DisplayUnit.UM))));
    } else if (teeth.repeatability().isPresent()) {
      var terms = new ArrayList<Term>(List.of(teeth.repeatability().get()));
      play().ifPresent(terms::add);
      sheet.put(
          ResultKind.REPEATABILITY,
          terms.stream().mapToDouble(term -> term.value().si()).sum() * teeth.scale(),
          terms.size() > 1 ? Source.PITCHLINE : Source.of(shaft.track()),
          scaled(terms.size() > 1 ? "R + jg" : "R"),
          withScale(terms));
    }
    doubt(ResultKind.REPEATABILITY, Rating.BACKLASH, together.isPresent());
  }

  /** The backlash of the user's own teeth is not known, however well they are mounted. */
  private void backlash() {
    Pinion pinion = shaft.pinion().pinion();
    if (pinion.backlash().isPresent()) {
      involuteBacklash(pinion);
    } else if (pinion.name().catalogued() && shaft.track().name().catalogued()) {
      teeth.alignment().backlash().ifPresent(figure -> figure.put(sheet, ResultKind.BACKLASH));
    }
    play()
        .ifPresentOrElse(
            term ->
                sheet.put(
                    ResultKind.GEARBOX_BACKLASH,
                    term.value().si(),
                    Source.PITCHLINE,
                    "j · r",
                    Term.of("j", gearbox.orElseThrow(), Rating.BACKLASH),
                    radius()),
            () ->
                gearbox.ifPresent(
                    box -> sheet.doubt(ResultKind.BACKLASH, leavesOut(box, Rating.BACKLASH))));
  }

  /** The published backlash holds at the nominal centre distance, and opens on both flanks. */
  private void involuteBacklash(Pinion pinion) {
    Term nominal =
        Term.of(
            "j0",
            "The most that is published for the pinion on its rack",
            pinion.backlash().orElseThrow(),
            DisplayUnit.MM);
    double offset = teeth.alignment().offset();
    if (offset > 0 && pinion.toothing().orElse(null) instanceof Toothing.Involute involute) {
      double angle = involute.transversePressureAngle();
      sheet.put(
          ResultKind.BACKLASH,
          nominal.value().si() + 2 * offset * Math.tan(angle),
          Source.MECHANICS,
          "j0 + 2 · e · tan(αt)",
          nominal,
          Term.of("e", "Centre offset", offset, DisplayUnit.MM),
          Term.of("αt", "Transverse pressure angle", angle, DisplayUnit.DEG));
    } else {
      sheet.put(ResultKind.BACKLASH, nominal.value().si(), Source.of(pinion), "j0", nominal);
    }
  }

  private void doubt(ResultKind result, Rating share, boolean covered) {
    if (teeth.alignment().level() != MountingClass.RECOMMENDED) {
      sheet.doubt(result, Doubt.open("the published figure holds only for recommended mounting."));
    }
    if (!covered
        && gearbox.isPresent()
        && !gearbox.get().ratings().has(share)
        && sheet.result(result).isPresent()) {
      sheet.assume(
          result.id() + " leaves out the gearbox, whose " + share.keyword() + " is not known");
      sheet.doubt(result, leavesOut(gearbox.get(), share));
    }
  }

  private static Doubt leavesOut(Gearbox box, Rating share) {
    return Doubt.tooLow("it leaves out the gearbox. " + MessageParts.ask(box, List.of(share)));
  }

  private Optional<Term> onPitchLine(String symbol, Rating angle, String meaning) {
    return gearbox
        .filter(box -> box.ratings().has(angle) && shaft.radius().isPresent())
        .map(
            box ->
                Term.of(
                    symbol,
                    meaning,
                    box.rating(angle).getAsDouble() * shaft.radius().getAsDouble(),
                    DisplayUnit.UM));
  }

  private Term radius() {
    return Term.of("r", "Pitch radius of the pinion", shaft.radius().orElseThrow(), DisplayUnit.MM);
  }

  private String scaled(String formula) {
    return shaft.track() instanceof Ring ? "(" + formula + ") / (D / 2)" : formula;
  }

  private Term[] withScale(List<Term> terms) {
    var all = new ArrayList<Term>(terms);
    if (shaft.track() instanceof Ring ring) {
      all.add(Term.of("D", ring, Rating.PITCH_DIAMETER));
    }
    return all.toArray(new Term[0]);
  }
}
