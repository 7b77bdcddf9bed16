package org.pitchline.diagram.commands;

/**
 * A change that the user asks for in the drawing. Sizes are millimetres on a rack and degrees on a
 * ring, and pieces are counted from 0.
 */
public sealed interface Gesture {
  /** Returns the name of the axis to change. */
  public String axis();

  /** Returns what the Edit menu calls this change. */
  String label();

  /** The end of the stroke was dragged. */
  public record SetStroke(String axis, double stroke) implements Gesture {
    @Override
    public String label() {
      return "Change Stroke";
    }
  }

  /** The piece at index {@code from} was dragged so that its index becomes {@code to}. */
  public record MovePiece(String axis, int from, int to) implements Gesture {
    @Override
    public String label() {
      return "Move Piece";
    }
  }

  /** Another length or angle was chosen for a piece. */
  public record ResizePiece(String axis, int piece, double size) implements Gesture {
    @Override
    public String label() {
      return "Change Piece";
    }
  }

  /** Another rack, ring or unit was chosen, by the name that it has in the text. */
  public record ChangePart(String axis, String part) implements Gesture {
    @Override
    public String label() {
      return "Change Part";
    }
  }
}
