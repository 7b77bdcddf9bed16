package org.pitchline.diagram.commands;

import java.util.List;
import java.util.function.Consumer;
import org.pitchline.model.Target;

/**
 * The owner of the text that a drawing shows. The drawing never changes its own model: it asks the
 * host to edit the text, and is given the layout that results. All calls are on the UI thread.
 */
public interface LayoutHost {
  /**
   * A part that could stand in for the present one.
   *
   * @param name its name in the text, such as {@code Kamo.CRA2010A}
   * @param remark a few words on how it would do, such as "97 %"; may be empty
   */
  record PartOffer(String name, String remark) {}

  /** Tells that the user selected something in the drawing. */
  void selected(Target target);

  /**
   * Makes the one text edit that a gesture stands for, as one step of the editor's undo history. A
   * change of part may follow a moment later.
   *
   * @return false if the text was left alone, in which case the host has told the user why
   */
  boolean perform(Gesture gesture);

  /** Undoes the last step of the editor's history. */
  void undo();

  /** Redoes the step of the editor's history that was last undone. */
  void redo();

  /** Returns the lengths in millimetres, or angles in degrees, in which an axis's pieces come. */
  List<Double> pieceSizes(String axis);

  /**
   * Finds the racks, rings or units that an axis could use. That takes a sizing for each, so the
   * menu gets them later, in the order to offer them.
   */
  void offerParts(String axis, Consumer<List<PartOffer>> menu);
}
