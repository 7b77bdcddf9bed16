package org.pitchline.core.result;

import java.util.List;
import org.pitchline.core.quantity.DisplayUnit;

/** A diagram of a duty, thinned to a few hundred points with its peaks kept. */
public record Plot(Subject subject, Scale x, Scale y, List<Curve> curves) {
  /** What a plot shows. */
  public enum Subject {
    SPEED("Speed over the cycle"),
    LOAD("Load over the cycle"),
    MOTOR("Motor torque against speed");

    private final String title;

    Subject(String title) {
      this.title = title;
    }

    /** Returns the plot's heading. */
    public String title() {
      return title;
    }
  }

  /** One axis of a plot. */
  public record Scale(String label, DisplayUnit unit) {}

  /** A line through points, which is either the duty or a limit on it. */
  public record Curve(String label, boolean limit, List<Point> points) {}

  /** A point, in the units of the two scales. */
  public record Point(double x, double y) {}
}
