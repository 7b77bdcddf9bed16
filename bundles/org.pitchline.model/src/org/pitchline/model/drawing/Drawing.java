package org.pitchline.model.drawing;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.AxisKind;
import org.pitchline.model.layout.Dial;
import org.pitchline.model.layout.Mechanism;
import org.pitchline.model.layout.Mesh;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Track;
import org.pitchline.model.layout.Verdict;

/** The picture of one mechanism. It reads the layout as it draws, and is for one thread. */
public interface Drawing {
  /** Returns the drawing of an axis, unless the axis has no layout. */
  static Optional<Drawing> of(Axis axis) {
    Mechanism mechanism = axis.getMechanism();
    if (mechanism instanceof Track track && track.getPieces().isEmpty()) {
      return Optional.empty();
    } else if (mechanism instanceof RackRun run) {
      return Optional.of(new RackDrawing(run));
    } else if (mechanism instanceof Ring ring && ring.getPitchDiameter() > 0) {
      return Optional.of(new RingDrawing(ring));
    } else if (mechanism instanceof Mesh mesh) {
      return Optional.of(new MeshDrawing(mesh));
    } else if (mechanism instanceof Dial dial) {
      return Optional.of(new DialDrawing(dial));
    }
    return Optional.empty();
  }

  /** Returns why an axis has no drawing, in a sentence or two. */
  static String whyNone(Axis axis) {
    if (axis.getVerdict() == Verdict.INVALID) {
      return "Its input has an error.";
    }
    return axis.getKind() == AxisKind.LINEAR
        ? "There is no layout. It needs a rack and a stroke."
        : "There is no layout. It needs a ring of known size.";
  }

  /** Returns the shapes, from back to front. */
  List<Shape> shapes();

  /** Returns the millimetres that the overall view must show. */
  default Box extent() {
    return shapes().stream().map(Shape::bounds).reduce(Box::union).orElseThrow();
  }

  /** Returns the room that the dimensions and labels need around the extent. */
  Margins margins();

  /** Draws the lines that lie over the shapes in every view, such as the pitch line. */
  void drawLines(Pen pen);

  /** Draws the dimensions and labels of the overall view. */
  void annotate(Pen pen);

  /** Returns the panels to set beside the overall view, the most useful first. */
  List<DetailView> details();

  /** Returns the order codes and main figures. */
  List<KeyEntry> key();

  /** Returns the place worth zooming into that is nearest to a point. */
  Point focusNear(Point point);

  /** Draws the shapes that the pen can see, and the lines over them. */
  default void drawShapes(Pen pen) {
    for (Shape shape : shapes()) {
      if (shape.bounds().meets(pen.window())) {
        shape.draw(pen);
      }
    }
    drawLines(pen);
  }
}
