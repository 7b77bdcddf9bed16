package org.pitchline.core.spec;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What an axis adds to the one that carries it.
 *
 * @param mass all of its mass that is known, with its heaviest payload, in kg
 * @param emptyMass the same without any payload
 * @param unknown the things whose mass is not known, in words
 */
public record Carried(
    String axis, double mass, double emptyMass, List<String> unknown, Thrust thrust) {
  /**
   * The largest force in N, besides weight, with which the inclined drives of an axis and of all
   * that it carries push back on their carrier.
   *
   * @param stopping that of their emergency stops; zero where none is stated
   */
  public record Thrust(double running, double stopping) {
    /** That of an axis that is level, or that turns. */
    public static final Thrust NONE = new Thrust(0, 0);

    /** Returns the thrust of two drives that push at once. */
    public Thrust plus(Thrust other) {
      boolean stops = stopping > 0 || other.stopping > 0;
      return new Thrust(
          running + other.running,
          stops ? Math.max(running, stopping) + Math.max(other.running, other.stopping) : 0);
    }
  }

  /** Returns an axis of whose mass nothing is known. */
  public static Carried unknown(String axis, String what) {
    return new Carried(axis, 0, 0, List.of(what), Thrust.NONE);
  }

  /** Adds a part that travels with the axis, or names it where its mass is not known. */
  public Carried with(OptionalDouble partMass, String what) {
    double added = partMass.orElse(0);
    List<String> missing =
        partMass.isPresent()
            ? unknown
            : Stream.concat(unknown.stream(), Stream.of(what + " of " + axis)).toList();
    return new Carried(axis, mass + added, emptyMass + added, missing, thrust);
  }
}
