package org.pitchline.core.part.features;

import java.util.List;
import java.util.Optional;

/**
 * Where a motor meets a reducer.
 *
 * @param bores the shaft diameters that it takes, in metres; empty where they are not known
 * @param flangeFamily the key under which a {@code Motor} lists its flange code for this reducer
 * @param flanges how the codes of the flanges that are made for it begin
 */
public record MotorSeat(List<Double> bores, Optional<String> flangeFamily, List<String> flanges) {
  /** Nothing is known of the seat. */
  public static final MotorSeat UNKNOWN = new MotorSeat(List.of(), Optional.empty(), List.of());
}
