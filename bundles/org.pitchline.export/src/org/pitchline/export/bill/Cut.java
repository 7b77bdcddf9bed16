package org.pitchline.export.bill;

import java.util.OptionalDouble;

/**
 * One line of a cut list: a rack piece that is shorter than the stock.
 *
 * @param piece its number in the run
 * @param quantity how many are needed: one for each drive
 * @param length millimetres after cutting
 * @param stockLength the millimetres in which it is bought, if the buyer has to cut it
 */
public record Cut(
    String axis,
    int piece,
    int quantity,
    String orderCode,
    double length,
    int teeth,
    OptionalDouble stockLength) {
  /** Returns who cuts it: "buyer" or "vendor". */
  public String cutBy() {
    return stockLength.isPresent() ? "buyer" : "vendor";
  }
}
