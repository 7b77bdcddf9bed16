package org.pitchline.model.drawing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;

/** A stretch of distances or angles. */
public record Span(double from, double to) {
  public static final double TURN = 2 * Math.PI;

  /** Returns the angles under which a box is seen from the origin, unless it is all around. */
  public static Optional<Span> anglesOf(Box box) {
    if (box.contains(Point.ORIGIN)) {
      return Optional.empty();
    }
    double middle = box.centre().angle();
    double least = 0;
    double most = 0;
    for (Point corner : box.corners()) {
      double aside = Math.IEEEremainder(corner.angle() - middle, TURN);
      least = Math.min(least, aside);
      most = Math.max(most, aside);
    }
    return Optional.of(new Span(middle + least, middle + most));
  }

  public double size() {
    return to - from;
  }

  public Span times(double factor) {
    return new Span(from * factor, to * factor);
  }

  /** Returns the part of this span that lies in another, if there is one. */
  public List<Span> within(Span other) {
    var common = new Span(Math.max(from, other.from), Math.min(to, other.to));
    return common.size() > 0 ? List.of(common) : List.of();
  }

  /** Returns the parts of this span that lie in another, which comes round again each period. */
  public List<Span> within(Span other, double period) {
    List<Span> parts = new ArrayList<>(2);
    for (double turns = Math.ceil((from - other.to) / period);
        other.from + turns * period < to;
        turns++) {
      parts.addAll(within(new Span(other.from + turns * period, other.to + turns * period)));
    }
    return parts;
  }
}
