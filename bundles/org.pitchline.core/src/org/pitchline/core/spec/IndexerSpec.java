package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.Hand;
import org.pitchline.core.result.SpecKind;

/** A table or conveyor that a cam steps from station to station. */
public record IndexerSpec(
    String name,
    Timing timing,
    RotaryLoad load,
    Factors factors,
    Optional<PartSpec> unit,
    UnitOptions unitOptions,
    List<Requirement> requirements)
    implements Spec {
  /** When the table moves. One of the cam's index angle and the index time is given. */
  public record Timing(
      int stations,
      double cycleTime,
      OptionalDouble indexAngle,
      OptionalDouble indexTime,
      Optional<CamLaw> law) {}

  /** What the unit is ordered with. */
  public record UnitOptions(Optional<Grade> grade, Optional<Hand> hand) {
    /** The vendor's standard grade, with the hand left open. */
    public static final UnitOptions NONE = new UnitOptions(Optional.empty(), Optional.empty());
  }

  /** The allowances that the user gives. */
  public record Factors(
      OptionalDouble loadFactor,
      OptionalDouble camFriction,
      OptionalDouble efficiency,
      OptionalDouble designLife) {}

  @Override
  public SpecKind kind() {
    return SpecKind.INDEXER;
  }
}
