package org.pitchline.model.drawing.paper;

import org.pitchline.core.geometry.Point;

/**
 * How millimetres map to paper. All of it is in doubles, so that a long rack at a high zoom never
 * overflows a pixel coordinate.
 *
 * @param frame the part of the paper that is drawn on
 * @param scale pixels per millimetre
 * @param origin where on the paper the origin of the millimetres lies
 */
public record View(Box frame, double scale, Point origin) {
  private static final double LEAST_ROOM = 8;

  /** Returns the view that shows all of an extent as large as the frame and margins allow. */
  public static View fit(Box extent, Box frame, Margins margins) {
    Box room = margins.inside(frame);
    double scale =
        Math.min(
            Math.max(LEAST_ROOM, room.width()) / extent.width(),
            Math.max(LEAST_ROOM, room.height()) / extent.height());
    return new View(frame, scale, Point.ORIGIN).pinned(extent.centre(), room.centre());
  }

  /** Returns where a point in millimetres lies on the paper. */
  public Point toPaper(Point point) {
    return new Point(origin.x() + point.x() * scale, origin.y() - point.y() * scale);
  }

  /** Returns where a box in millimetres lies on the paper. */
  public Box toPaper(Box box) {
    Point topLeft = toPaper(new Point(box.minX(), box.maxY()));
    return new Box(
        topLeft.x(),
        topLeft.y(),
        topLeft.x() + box.width() * scale,
        topLeft.y() + box.height() * scale);
  }

  /** Returns the millimetres of a point on the paper. */
  public Point toMillimetres(Point paper) {
    return new Point((paper.x() - origin.x()) / scale, (origin.y() - paper.y()) / scale);
  }

  /** Returns the millimetres that the frame shows. */
  public Box window() {
    return Box.around(frame.corners().stream().map(this::toMillimetres).toList());
  }

  /** Returns this view moved so that a point in millimetres lies at a point of the paper. */
  public View pinned(Point point, Point paper) {
    return new View(frame, scale, paper.plus(-point.x() * scale, point.y() * scale));
  }

  /** Returns this view at another scale, with what is at a point of the paper staying there. */
  public View scaled(double newScale, Point paper) {
    return new View(frame, newScale, origin).pinned(toMillimetres(paper), paper);
  }

  /** Returns the same mapping, drawn in another part of the paper. */
  public View framed(Box newFrame) {
    return new View(newFrame, scale, origin);
  }
}
