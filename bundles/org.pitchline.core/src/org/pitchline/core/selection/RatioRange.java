package org.pitchline.core.selection;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchline.core.drive.MotorFigures;
import org.pitchline.core.drive.Transmission;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.RingUnit;

/**
 * The whole ratios at which a gearbox is not too fast, and a motor has torque and speed to spare.
 */
record RatioRange(int least, int most) {
  private static final int HIGHEST = 1000;

  /** Returns the range for a track, where it has one and the train's own ratio lies outside. */
  static Optional<RatioRange> of(StageSizer stages, Slots slots, Picks train) {
    Optional<StageSizer.Estimate> estimate = stages.estimate(train);
    if (estimate.isEmpty() || estimate.get().drive().reducer().orElse(null) instanceof RingUnit) {
      return Optional.empty();
    }
    Transmission drive = estimate.get().drive();
    Cycle cycle = stages.output(train).value().orElseThrow().demand().cycle();
    double byGearbox =
        drive
            .reducer()
            .map(box -> fastest(box, cycle) / drive.output().gain())
            .orElse((double) HIGHEST);
    boolean lifts = stages.lifts(train);
    List<MotorFigures> motors =
        slots.motor().options().stream()
            .filter(option -> option != SlotOption.NONE)
            .map(option -> option.figures(lifts))
            .toList();
    List<MotorFigures> known = motors.stream().filter(motor -> motor.inertia() > 0).toList();
    List<MotorFigures> tried = known.isEmpty() ? motors : known;
    IntSummaryStatistics suited =
        IntStream.rangeClosed(1, (int) Math.min(HIGHEST, byGearbox))
            .filter(
                ratio ->
                    tried.isEmpty()
                        || tried.stream()
                            .map(motor -> estimate.get().load().use(motor, drive.withRatio(ratio)))
                            .anyMatch(use -> Math.max(use.ofKnown(), use.ofReserve()) <= 1))
            .summaryStatistics();
    boolean inside = drive.ratio() >= suited.getMin() && drive.ratio() <= suited.getMax();
    return suited.getCount() == 0 || inside
        ? Optional.empty()
        : Optional.of(new RatioRange(suited.getMin(), suited.getMax()));
  }

  /** Returns the most input radians for each metre or radian of the axis that a gearbox allows. */
  private static double fastest(Part gearbox, Cycle cycle) {
    double rated = gearbox.rating(Rating.RATED_SPEED).orElse(Double.POSITIVE_INFINITY);
    return Math.min(
        rated / cycle.movingSpeed(),
        gearbox.rating(Rating.MAX_SPEED).orElse(rated) / cycle.peakSpeed());
  }

  String words() {
    String range =
        least == most
            ? "of " + most
            : least == 1 ? "of at most " + most : "from " + least + " to " + most;
    return " The axis needs a ratio " + range + ".";
  }
}
