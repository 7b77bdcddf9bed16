package org.pitchline.core.optimize;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.result.Finding;
import org.pitchline.core.sizing.Sizing;

/**
 * One variant of an axis, sized together with the axes that it bears on.
 *
 * @param sizings that of the axis itself first
 */
record Trial(List<Sizing> sizings, List<Reading> readings) {
  boolean passes() {
    for (Reading reading : readings) {
      if (!reading.passes()) {
        return false;
      }
    }
    return true;
  }

  List<Reading> broken() {
    return readings.stream().filter(reading -> !reading.passes()).toList();
  }

  /**
   * Returns the largest excess of a broken constraint: 0 without one, and endless without figures.
   */
  double worstExcess() {
    double worst = 0;
    for (Reading reading : broken()) {
      worst = Math.max(worst, reading.excess() > 0 ? reading.excess() : Double.POSITIVE_INFINITY);
    }
    return worst;
  }

  Trial without(Set<Constraint> ignored) {
    return new Trial(
        sizings,
        readings.stream().filter(reading -> !ignored.contains(reading.constraint())).toList());
  }

  Optional<Reading> reading(Constraint constraint) {
    return readings.stream().filter(reading -> reading.constraint().equals(constraint)).findFirst();
  }

  boolean breaks(Constraint constraint) {
    return reading(constraint).filter(reading -> !reading.passes()).isPresent();
  }

  /** Returns what the sizing itself says of a constraint that is not met. */
  Optional<String> message(Constraint constraint) {
    return sizings.stream()
        .filter(sizing -> sizing.name().equals(constraint.axis()))
        .flatMap(sizing -> sizing.findings().stream())
        .filter(finding -> finding.code().equals(constraint.code()))
        .map(Finding::message)
        .findFirst();
  }
}
