package org.pitchline.export.solid;

import java.util.List;
import org.pitchline.export.brep.Vector3;

/** A node of the tree that a CAD system shows. It is defined once, and placed as often as used. */
public sealed interface Product {
  String name();

  String description();

  /** A bought part. */
  record Component(String name, String description, Blueprint blueprint) implements Product {}

  /** A machine, an axis or a drive. */
  record Group(String name, String description, List<Occurrence> members) implements Product {}

  /**
   * One use of a product in a group.
   *
   * @param origin where the product's own origin lies in the group
   * @param turn the radians by which it is turned about z, clockwise as in the layout
   */
  record Occurrence(Product product, Vector3 origin, double turn) {}
}
