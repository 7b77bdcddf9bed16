package org.pitchline.model.drawing.paper;

/** The pixels that a view keeps free around its shapes, for dimensions and labels. */
public record Margins(double left, double top, double right, double bottom) {
  public static Margins all(double pixels) {
    return new Margins(pixels, pixels, pixels, pixels);
  }

  /** Returns what these margins leave of a box on paper. */
  public Box inside(Box frame) {
    return new Box(
        frame.minX() + left, frame.minY() + top, frame.maxX() - right, frame.maxY() - bottom);
  }

  /** Returns a box on paper with these margins around it. */
  public Box outside(Box content) {
    return new Margins(-left, -top, -right, -bottom).inside(content);
  }
}
