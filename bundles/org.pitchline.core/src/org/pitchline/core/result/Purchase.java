package org.pitchline.core.result;

import java.util.OptionalDouble;

/**
 * What one axis needs of one order code, for all of its drives.
 *
 * @param mass of one piece, in kg
 * @param price of one piece
 * @param note for the buyer; may be empty
 */
public record Purchase(
    Category category,
    int quantity,
    String vendor,
    String orderCode,
    String description,
    OptionalDouble mass,
    OptionalDouble price,
    String note) {
  /** Returns the need for something that no vendor lists, such as bolts. */
  public static Purchase unlisted(
      Category category, int quantity, String designation, String description, String note) {
    return new Purchase(
        category,
        quantity,
        "",
        designation,
        description,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        note);
  }
}
