package org.pitchline.core.rack;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.load.LoadResults;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.PinionSupport;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Derived;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.LinearSpec;
import org.pitchline.core.strength.ToothChecks;
import org.pitchline.core.strength.ToothRating;
import org.pitchline.core.teeth.Alignment;
import org.pitchline.core.teeth.LifeLaws;
import org.pitchline.core.teeth.RollingLife;

/**
 * Checks the force, speed and life of a rack: by its maker's ratings, and by the strength of its
 * teeth where they are involute and their steels are known.
 */
final class RackStrength {
  private final LinearSpec spec;
  private final Sheet sheet;
  private final RackDrive drive;
  private final Rack rack;
  private final Demand demand;
  private final Factors factors;
  private Optional<ToothChecks> teeth = Optional.empty();

  RackStrength(LinearSpec spec, Sheet sheet, RackDrive drive, Demand demand, Factors factors) {
    this.spec = spec;
    this.sheet = sheet;
    this.drive = drive;
    this.rack = drive.rack();
    this.demand = demand;
    this.factors = factors;
  }

  void check(Alignment alignment, boolean lubricator) {
    teeth = toothRating().flatMap(rating -> ToothChecks.run(sheet, rating, demand, factors));
    if (drive.ratedAsSet() && drive.supplier().isEmpty() && !has(Rating.PEAK_FORCE)) {
      askForGearbox();
    } else {
      checkForces();
      checkSpeed();
    }
    drive.radius().ifPresent(radius -> RollingLife.means(sheet, demand, radius, 1 / radius));
    life(alignment, lubricator);
  }

  /** Returns the most that the teeth are known to carry, as a torque at the pinion. */
  OptionalDouble torqueLimit() {
    DoubleStream rated =
        drive
            .torque("T", Rating.PEAK_FORCE, Rating.PEAK_TORQUE)
            .or(() -> drive.torque("T", Rating.RATED_FORCE, Rating.RATED_TORQUE))
            .stream()
            .mapToDouble(term -> term.value().si());
    DoubleStream calculated =
        teeth.stream().mapToDouble(checks -> checks.workingForce() * drive.radius().orElseThrow());
    return DoubleStream.concat(rated, calculated).min();
  }

  private Optional<ToothRating> toothRating() {
    ToothBuild build = rack.toothBuild();
    if (!(drive.pinion().toothing().orElse(null) instanceof Toothing.Involute pinion)
        || build.equals(ToothBuild.UNSTATED)) {
      sheet
          .ledger()
          .explain(
              Topic.PINION.place(Detail.SUPPORT),
              "it bears only on involute teeth with a face width and steels");
      return Optional.empty();
    }
    Optional<PinionSupport> stated = spec.drive().pinion().support();
    sheet.ledger().use(Topic.PINION, Detail.SUPPORT);
    if (stated.isEmpty() && rack.name().catalogued()) {
      build.support().ifPresent(usual -> sheet.assume("pinion support " + MessageParts.of(usual)));
    }
    return Optional.of(
        new ToothRating(
            pinion, stated.map(build::supportedBy).orElse(build), rack.rating(Rating.HEIGHT)));
  }

  private void askForGearbox() {
    Finding finding =
        sheet.unknown(
            ResultKind.PEAK_FORCE,
            Topic.RACK.place(),
            rack.name().model()
                + " has no force rating or pinion of its own: "
                + rack.listing().company()
                + " rates it with its gearbox. Add gearbox auto "
                + rack.name().vendor()
                + ", or give travel and peak_force in the rack's block.");
    sheet.block(Obstacle.Kind.UNKNOWN, finding, Obstacle.FAR);
  }

  /** Teeth that are calculated need no maker's force, but each that is given is held as well. */
  private void checkForces() {
    Limit standing = Limit.of(rack, Rating.STATIC_FORCE);
    if (teeth.isEmpty() || drive.ratedAsSet()) {
      LoadResults.LINEAR.check(sheet, drive.workingLimit(), standing);
    } else if (has(Rating.STATIC_FORCE)) {
      LoadResults.LINEAR.check(
          sheet, hasWorkingForce() ? drive.workingLimit() : standing, standing);
    } else if (hasWorkingForce()) {
      sheet.check(ResultKind.PEAK_FORCE, drive.workingLimit());
    }
  }

  private void checkSpeed() {
    if (!drive.ratedAsSet() || has(Rating.MAX_LINE_SPEED)) {
      sheet.check(
          ResultKind.PEAK_SPEED,
          Limit.of(rack, Rating.MAX_LINE_SPEED).safeBelow(Rating.PROVEN_LINE_SPEED));
    } else {
      drive
          .supplier()
          .filter(box -> box.ratings().has(Rating.MAX_LINE_SPEED))
          .ifPresent(
              box -> sheet.check(ResultKind.PEAK_SPEED, Limit.of(box, Rating.MAX_LINE_SPEED)));
    }
  }

  /** Where both the maker and the damage sum give a life, the shorter counts. */
  private void life(Alignment alignment, boolean lubricator) {
    Optional<Derived> calculated = teeth.map(checks -> checks.life(spec.service().stroke()));
    Optional<Derived> rated =
        calculated.isEmpty() || has(Rating.RATED_TURNS) ? ratedLife(alignment) : Optional.empty();
    rated
        .filter(life -> calculated.filter(other -> other.value() < life.value()).isEmpty())
        .or(() -> calculated)
        .ifPresent(
            life -> {
              life.put(sheet, ResultKind.LIFE);
              new Requirements(spec.requirements()).warnOfShort(ResultKind.LIFE, sheet, rack);
            });
    // The damage sum goes tooth by tooth, so a short stroke does not make it too hopeful.
    if (rated.isPresent() && calculated.isEmpty()) {
      RollingLife.warnOfShortStroke(
          sheet, demand.cycle(), 1 / drive.radius().getAsDouble(), lubricator);
    }
  }

  private Optional<Derived> ratedLife(Alignment alignment) {
    if (!LifeLaws.applies(Method.ROLLER_SELECTION, rack)) {
      if (teeth.isEmpty()) {
        sheet.assume(
            "no life is published for the rack, so the gearbox's ratings stand for the set");
      }
      sheet
          .ledger()
          .explain(
              Place.of(rack, Rating.RATED_TURNS),
              "no law of life is published for " + rack.name().model());
      return Optional.empty();
    }
    boolean rated =
        drive.radius().isPresent()
            ? RollingLife.rated(sheet, rack, Rating.RATED_FORCE, Rating.RATED_TURNS)
            : RollingLife.rated(sheet, rack, Rating.TRAVEL, Rating.RATED_FORCE, Rating.RATED_TURNS);
    return rated
        ? Optional.of(
            RollingLife.derive(
                sheet,
                rack,
                Term.of("U0", rack, Rating.RATED_TURNS),
                drive.torque("T0", Rating.RATED_FORCE, Rating.RATED_TORQUE).orElseThrow(),
                factors.lifeTerm(),
                RollingLife.mountingFactor(alignment)))
        : Optional.empty();
  }

  private boolean hasWorkingForce() {
    return has(Rating.PEAK_FORCE) || has(Rating.RATED_FORCE);
  }

  private boolean has(Rating rating) {
    return rack.ratings().has(rating);
  }
}
