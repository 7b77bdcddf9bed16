package org.pitchline.core.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pitchline.core.load.LoadCycle;
import org.pitchline.core.load.Tracing;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Plot;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;

/** The plots of one axis: speed and load over the cycle, and the motor against its limits. */
public record AxisPlots(SpecKind kind, LoadCycle load, Optional<MotorChecks> motor)
    implements Plots {
  private static final int LIMIT_POINTS = 24;

  @Override
  public List<Plot> get() {
    boolean linear = kind == SpecKind.LINEAR;
    var plots = new ArrayList<Plot>();
    plots.add(
        overTime(
            Plot.Subject.SPEED,
            "Speed",
            ResultKind.PEAK_SPEED.unit(kind),
            (speed, acceleration, direction, force) -> speed));
    plots.add(
        overTime(
            Plot.Subject.LOAD,
            linear ? "Force" : "Torque",
            linear ? DisplayUnit.N : DisplayUnit.NM,
            LoadCycle.LOAD));
    motor.ifPresent(checks -> plots.add(motorPlot(checks)));
    return plots;
  }

  private Plot overTime(
      Plot.Subject subject, String label, DisplayUnit unit, LoadCycle.Signal signal) {
    List<Plot.Point> points =
        Tracing.of(load, signal).stream()
            .map(sample -> new Plot.Point(sample.time(), unit.fromSi(sample.value())))
            .toList();
    return new Plot(
        subject,
        new Plot.Scale("Time", DisplayUnit.S),
        new Plot.Scale(label, unit),
        List.of(new Plot.Curve(label, false, points)));
  }

  private Plot motorPlot(MotorChecks checks) {
    MotorDuty duty = checks.duty();
    Motor part = checks.motor();
    double gain = duty.train().transmission().gain();
    var curves = new ArrayList<Plot.Curve>();
    curves.add(
        new Plot.Curve(
            "Duty",
            false,
            Tracing.of(load, duty.torque()).stream()
                .map(sample -> point(sample.speed() * gain, sample.value()))
                .toList()));
    double rated =
        part.rating(Rating.RATED_SPEED).orElse(part.rating(Rating.MAX_SPEED).orElse(duty.speed()));
    double top = Math.max(rated, part.rating(Rating.MAX_SPEED).orElse(rated));
    part.rating(Rating.RATED_TORQUE)
        .ifPresent(
            torque ->
                curves.add(
                    limit("Continuous", rated, top, speed -> torque * Math.min(1, rated / speed))));
    if (checks.curve().peakLimit().exact().isPresent()) {
      curves.add(
          limit(
              "Peak",
              rated,
              part.ratings().has(Rating.TORQUE_AT_MAX_SPEED) ? top : rated,
              checks.curve()::available));
    }
    return new Plot(
        Plot.Subject.MOTOR,
        new Plot.Scale("Motor speed", DisplayUnit.RPM),
        new Plot.Scale("Motor torque", DisplayUnit.NM),
        List.copyOf(curves));
  }

  private static Plot.Curve limit(
      String label, double rated, double top, DoubleUnaryOperator torque) {
    var points =
        new ArrayList<Plot.Point>(
            List.of(point(0, torque.applyAsDouble(Math.max(rated, Double.MIN_NORMAL)))));
    for (int i = 0; i <= (top > rated ? LIMIT_POINTS : 0) && rated > 0; i++) {
      double speed = rated + (top - rated) * i / LIMIT_POINTS;
      points.add(point(speed, torque.applyAsDouble(speed)));
    }
    return new Plot.Curve(label, true, List.copyOf(points));
  }

  private static Plot.Point point(double speed, double torque) {
    return new Plot.Point(DisplayUnit.RPM.fromSi(Math.abs(speed)), Math.abs(torque));
  }
}
