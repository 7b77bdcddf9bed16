package org.pitchline.core.teeth;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.part.features.Tolerances;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Derived;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Mounting;

/**
 * The mounting class that a rack or ring is sized for, and the backlash that follows.
 *
 * @param limits those of the class, where the vendor lists them
 * @param backlash of a roller pinion in metres, where the limits or the measurements give it
 * @param offset how much further than its centre distance the pinion is measured to stand
 */
public record Alignment(
    MountingClass level, Optional<Tolerances> limits, Optional<Derived> backlash, double offset) {
  private static final double BACKLASH_PER_ERROR = 0.8;

  /** Finds the class from what the user states or measured, and checks the measurements. */
  public static Alignment of(Sheet sheet, Part part, Gearing gearing, Optional<Mounting> mounting) {
    sheet.ledger().useWhole(Topic.MOUNTING.place());
    Optional<Tolerances> recommended =
        Tolerances.of(gearing.tolerances(), MountingClass.RECOMMENDED);
    Optional<Tolerances> allowable = Tolerances.of(gearing.tolerances(), MountingClass.ALLOWABLE);
    if (mounting.isPresent() && mounting.get() instanceof Mounting.Measured measured) {
      return measured(sheet, part, gearing, measured, recommended, allowable);
    }
    boolean onlyAllowable = recommended.isEmpty() && allowable.isPresent();
    MountingClass level =
        mounting
            .map(stated -> ((Mounting.Stated) stated).level())
            .orElse(onlyAllowable ? MountingClass.ALLOWABLE : MountingClass.RECOMMENDED);
    if (mounting.isEmpty()) {
      sheet.assume("mounting " + MessageParts.of(level));
    } else if (onlyAllowable && level == MountingClass.RECOMMENDED) {
      level = MountingClass.ALLOWABLE;
      sheet.report(
          FindingCode.MOUNTING_CLASS.at(
              Topic.MOUNTING.place(),
              part.name().model()
                  + " is listed for allowable mounting only, so it is sized for that."));
    }
    return of(
        part,
        level,
        level == MountingClass.RECOMMENDED ? recommended : allowable,
        Optional.empty());
  }

  private static Alignment measured(
      Sheet sheet,
      Part part,
      Gearing gearing,
      Mounting.Measured measured,
      Optional<Tolerances> recommended,
      Optional<Tolerances> allowable) {
    boolean within = recommended.isPresent();
    for (ResultKind kind :
        List.of(
            ResultKind.PARALLELISM,
            ResultKind.RUNOUT,
            ResultKind.SIDE_PARALLELISM,
            ResultKind.JOINT_STEP)) {
      OptionalDouble value = value(measured, kind);
      if (value.isPresent()) {
        sheet.put(kind, value.getAsDouble(), Source.MECHANICS, "as measured");
        check(sheet, part, kind, allowed(gearing, allowable, kind));
        within &=
            Bound.AT_MOST.holds(
                value.getAsDouble(), limit(recommended, kind).orElse(Double.MAX_VALUE));
      }
    }
    measured
        .centreOffset()
        .ifPresent(offset -> checkOffset(sheet, part, gearing.offsets(), offset));
    MountingClass level = within ? MountingClass.RECOMMENDED : MountingClass.ALLOWABLE;
    sheet.assume(
        "mounting "
            + MessageParts.of(level)
            + " from the measured values, and what was not measured within that class");
    return of(part, level, within ? recommended : allowable, Optional.of(measured));
  }

  private static Alignment of(
      Part part,
      MountingClass level,
      Optional<Tolerances> limits,
      Optional<Mounting.Measured> measured) {
    double offset =
        Math.max(0, measured.map(values -> values.centreOffset().orElse(0)).orElse(0.0));
    Term offsetTerm = Term.of("e", "Centre offset, where positive", offset, DisplayUnit.MM);
    if (level == MountingClass.RECOMMENDED) {
      return new Alignment(
          level,
          limits,
          Optional.of(
              new Derived(
                  BACKLASH_PER_ERROR * offset, Source.of(part), "0.8 · e", List.of(offsetTerm))),
          offset);
    }
    OptionalDouble parallelism = measuredOrLimit(measured, limits, ResultKind.PARALLELISM);
    OptionalDouble runout = measuredOrLimit(measured, limits, ResultKind.RUNOUT);
    if (parallelism.isEmpty() || runout.isEmpty()) {
      return new Alignment(level, limits, Optional.empty(), offset);
    }
    List<Term> terms =
        List.of(
            Term.of("p", "Parallelism", parallelism.getAsDouble(), DisplayUnit.MM),
            Term.of("r", "Runout of the pinion", runout.getAsDouble(), DisplayUnit.MM),
            offsetTerm);
    return new Alignment(
        level,
        limits,
        Optional.of(
            new Derived(
                BACKLASH_PER_ERROR * (parallelism.getAsDouble() + runout.getAsDouble() + offset),
                Source.of(part),
                "0.8 · (p + r + e)",
                terms)),
        offset);
  }

  private static void check(Sheet sheet, Part part, ResultKind kind, OptionalDouble limit) {
    Place place = place(kind);
    String measured = kind.label() + " " + sheet.result(kind).orElseThrow().value();
    if (limit.isEmpty()) {
      sheet.unknown(
          kind,
          place,
          measured
              + " cannot be checked: no limit is published for "
              + part.name().model()
              + ". Ask the vendor for it.");
    } else {
      sheet.compare(
          kind,
          Bound.AT_MOST,
          limit.getAsDouble(),
          place,
          () ->
              measured
                  + " is beyond the allowable "
                  + DisplayUnit.MM.show(limit.getAsDouble())
                  + " for "
                  + part.name().model()
                  + ".");
    }
  }

  /** Each measured error is stated in the mounting block under the name of its result. */
  private static Place place(ResultKind measured) {
    return Topic.MOUNTING.place(
        switch (measured) {
          case PARALLELISM -> Detail.PARALLELISM;
          case RUNOUT -> Detail.RUNOUT;
          case SIDE_PARALLELISM -> Detail.SIDE_PARALLELISM;
          case JOINT_STEP -> Detail.JOINT_STEP;
          case CENTRE_OFFSET -> Detail.CENTRE_OFFSET;
          default -> throw new IllegalArgumentException(measured + " is not measured.");
        });
  }

  private static void checkOffset(
      Sheet sheet, Part part, Optional<Gearing.Window> published, double offset) {
    ResultKind kind = ResultKind.CENTRE_OFFSET;
    sheet.put(kind, offset, Source.MECHANICS, "as measured");
    if (published.isEmpty()) {
      // The nominal centre distance needs no published window.
      check(sheet, part, kind, offset == 0 ? OptionalDouble.of(0) : OptionalDouble.empty());
      return;
    }
    Gearing.Window window = published.get();
    sheet.compare(
        kind,
        offset < 0 ? Bound.AT_LEAST : Bound.AT_MOST,
        offset < 0 ? window.least() : window.most(),
        place(kind),
        () ->
            "Centre offset "
                + DisplayUnit.MM.show(offset)
                + " is outside the allowable "
                + DisplayUnit.MM.show(window.least())
                + " to "
                + DisplayUnit.MM.show(window.most())
                + ".");
  }

  /** A pinion's runout may be published where the limits of its rack or ring are not. */
  private static OptionalDouble allowed(
      Gearing gearing, Optional<Tolerances> allowable, ResultKind kind) {
    return kind == ResultKind.RUNOUT && allowable.isEmpty()
        ? gearing
            .pinion()
            .map(pinion -> pinion.rating(Rating.MAX_RUNOUT))
            .orElse(OptionalDouble.empty())
        : limit(allowable, kind);
  }

  private static OptionalDouble measuredOrLimit(
      Optional<Mounting.Measured> measured, Optional<Tolerances> limits, ResultKind kind) {
    return measured
        .map(values -> value(values, kind))
        .filter(OptionalDouble::isPresent)
        .orElse(limit(limits, kind));
  }

  private static OptionalDouble value(Mounting.Measured measured, ResultKind kind) {
    return switch (kind) {
      case PARALLELISM -> measured.parallelism();
      case RUNOUT -> measured.runout();
      case SIDE_PARALLELISM -> measured.sideParallelism();
      default -> measured.jointStep();
    };
  }

  private static OptionalDouble limit(Optional<Tolerances> limits, ResultKind kind) {
    if (limits.isEmpty()) {
      return OptionalDouble.empty();
    }
    return switch (kind) {
      case PARALLELISM -> OptionalDouble.of(limits.get().parallelism());
      case RUNOUT -> OptionalDouble.of(limits.get().runout());
      case SIDE_PARALLELISM -> OptionalDouble.of(limits.get().sideParallelism());
      default -> limits.get().jointStep();
    };
  }
}
