package org.pitchline.core.spec;

import java.util.OptionalDouble;

/**
 * A number of like bodies on a turning load.
 *
 * @param mass of one body
 * @param solid whether that mass follows from a density and a thickness
 * @param radius of its centre from the axis
 * @param angle where round the axis a lone body stands
 * @param speedRatio its speed over the output's
 */
public record Body(
    Shape shape,
    double mass,
    boolean solid,
    int count,
    double radius,
    OptionalDouble angle,
    double speedRatio) {
  /** The outline of a body, seen along the axis. */
  public sealed interface Shape {
    /** Returns the area in m², which with a thickness and a density gives the mass. */
    double area();

    /** Returns the inertia about the body's own centre, per kg. */
    double gyration();

    /** Returns the diameter of the circle around it. */
    double span();
  }

  /** A disc, or with a bore a ring. */
  public record Disc(double diameter, double bore) implements Shape {
    @Override
    public double area() {
      return Math.PI / 4 * (diameter * diameter - bore * bore);
    }

    @Override
    public double gyration() {
      return (diameter * diameter + bore * bore) / 8;
    }

    @Override
    public double span() {
      return diameter;
    }
  }

  /** A rectangular block. */
  public record Block(double length, double width) implements Shape {
    @Override
    public double area() {
      return length * width;
    }

    @Override
    public double gyration() {
      return (length * length + width * width) / 12;
    }

    @Override
    public double span() {
      return Math.hypot(length, width);
    }
  }

  /** A mass without a size. */
  public record Point() implements Shape {
    @Override
    public double area() {
      return 0;
    }

    @Override
    public double gyration() {
      return 0;
    }

    @Override
    public double span() {
      return 0;
    }
  }

  /** Returns the inertia of all of them at the output, by the parallel-axis theorem. */
  public double inertia() {
    return count * mass * (shape.gyration() + radius * radius) * speedRatio * speedRatio;
  }

  /**
   * Tells whether it is off the axis with nothing to balance it. Several bodies are evenly spaced.
   */
  public boolean lone() {
    return count == 1 && radius > 0;
  }

  /** Tells whether it turns with the table, and so rests on it. A geared body has its own rails. */
  public boolean onTable() {
    return speedRatio == 1;
  }
}
