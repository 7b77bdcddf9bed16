package org.pitchline.export.bill;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.model.layout.Category;

/**
 * One line of a bill: one thing that can be ordered, with the need of every axis.
 *
 * @param item the number of the line, from 1
 * @param mass kilograms for one piece, if known
 * @param price the price of one piece, if known
 * @param axes the axes that need it
 */
public record BillLine(
    int item,
    long quantity,
    String vendor,
    String orderCode,
    String description,
    Category category,
    OptionalDouble mass,
    OptionalDouble price,
    List<String> axes,
    String note) {
  /** The names of the columns, the same in every format. */
  static final List<String> COLUMNS =
      List.of(
          "item",
          "quantity",
          "vendor",
          "order_code",
          "description",
          "category",
          "mass_kg",
          "price",
          "axes",
          "note");
}
