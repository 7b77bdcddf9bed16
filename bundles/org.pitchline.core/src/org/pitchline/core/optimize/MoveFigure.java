package org.pitchline.core.optimize;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.pitchline.core.motion.Profile;
import org.pitchline.core.motion.Ramp;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.SpecKind;

/** A figure of a move that the optimiser sets. */
public enum MoveFigure {
  TIME,
  SPEED,
  ACCEL,
  DECEL;

  /** Returns the figures with which a profile is written. A ramp is a time or a rate. */
  public static Map<MoveFigure, Measure> of(Profile profile, SpecKind kind) {
    DisplayUnit speed = kind == SpecKind.LINEAR ? DisplayUnit.M_PER_S : DisplayUnit.RPM;
    DisplayUnit rate = kind == SpecKind.LINEAR ? DisplayUnit.M_PER_S2 : DisplayUnit.RAD_PER_S2;
    var figures = new EnumMap<MoveFigure, Measure>(MoveFigure.class);
    if (profile instanceof Profile.Trapezoid ramps) {
      figures.put(SPEED, speed.show(ramps.speed()));
      figures.put(ACCEL, figure(ramps.accel(), rate));
      figures.put(DECEL, figure(ramps.decel(), rate));
    } else if (profile instanceof Profile.JerkLimited curve) {
      figures.put(SPEED, speed.show(curve.speed()));
      figures.put(ACCEL, rate.show(curve.accel()));
      figures.put(DECEL, rate.show(curve.decel()));
    } else if (profile instanceof Profile.Timed timed) {
      figures.put(TIME, DisplayUnit.S.show(timed.time()));
      timed.accel().ifPresent(time -> figures.put(ACCEL, DisplayUnit.S.show(time)));
      timed.decel().ifPresent(time -> figures.put(DECEL, DisplayUnit.S.show(time)));
    } else {
      figures.put(TIME, DisplayUnit.S.show(((Profile.Cam) profile).time()));
    }
    return figures;
  }

  private static Measure figure(Ramp ramp, DisplayUnit rate) {
    return ramp instanceof Ramp.Time time
        ? DisplayUnit.S.show(time.seconds())
        : rate.show(((Ramp.Rate) ramp).acceleration());
  }

  /** Returns its word in the language. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the power with which it grows when the whole move is played faster. */
  int order() {
    return this == ACCEL || this == DECEL ? 2 : 1;
  }
}
