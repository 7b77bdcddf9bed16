package org.pitchline.model.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.shapes.PieceShape;
import org.pitchline.model.drawing.shapes.PinionShape;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.drawing.shapes.Underside;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.Joint;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.Track;

/**
 * What the drawings of a rack and of a ring have in common: pieces, joints, pinions and the key.
 */
public abstract sealed class TrackDrawing implements Drawing permits RackDrawing, RingDrawing {
  private static final int MOST_KEY_ENTRIES = 6;
  private static final int MOST_RUNS = 4;

  /** Joints closer than this many pixels are not marked. */
  private static final double CROWDED = 4;

  private final Track track;
  private final TrackGeometry geometry;
  private final List<Shape> shapes = new ArrayList<>();
  private final PinionShape start;
  private final PinionShape end;

  TrackDrawing(Track track, TrackGeometry geometry, Optional<Underside> underside) {
    this.track = track;
    this.geometry = geometry;
    for (Piece piece : track.getPieces()) {
      shapes.add(new PieceShape(geometry, piece, Shape.Role.PIECE, track.isFailing(), underside));
    }
    start = pinionAt(Shape.Role.PINION, track.getStrokeStart());
    end = pinionAt(Shape.Role.STROKE_END, track.getStrokeStart() + track.getStroke());
    shapes.add(start);
    if (!geometry.isRound() || track.getStroke() < 360) {
      shapes.add(end);
    }
  }

  public Track track() {
    return track;
  }

  public TrackGeometry geometry() {
    return geometry;
  }

  /** Returns the pinion as it would stand at the end of another stroke. */
  public Shape strokeEnd(double stroke) {
    return pinionAt(Shape.Role.STROKE_END, track.getStrokeStart() + stroke);
  }

  /** Returns the position of a point; on a ring, the one nearest to the middle of the pieces. */
  public double positionOf(Point point) {
    Span covered = covered();
    return geometry.positionOf(point, covered.from() + covered.size() / 2);
  }

  /** Returns the index of the piece at a position, or of the nearest one. */
  public int pieceAt(double position) {
    int index = 0;
    while (index + 1 < track.getPieces().size()
        && track.getPieces().get(index + 1).getStart() <= position) {
      index++;
    }
    return index;
  }

  @Override
  public List<Shape> shapes() {
    return Collections.unmodifiableList(shapes);
  }

  @Override
  public Point focusNear(Point point) {
    Span covered = covered();
    double position = point.radius() < geometry.pitch() ? 0 : geometry.positionOf(point, 0);
    boolean endless = geometry.isRound() && covered.size() >= 360;
    return geometry.place(
        endless ? position : Math.max(covered.from(), Math.min(covered.to(), position)), 0);
  }

  @Override
  public List<KeyEntry> key() {
    Map<String, List<Piece>> byCode = new LinkedHashMap<>();
    for (Piece piece : track.getPieces()) {
      String name = piece.getOrderCode() + remarkOn(piece);
      byCode.computeIfAbsent(name, absent -> new ArrayList<>()).add(piece);
    }
    List<KeyEntry> key = new ArrayList<>();
    byCode.entrySet().stream()
        .limit(MOST_KEY_ENTRIES)
        .forEach(entry -> key.add(new KeyEntry(numbersOf(entry.getValue()), entry.getKey())));
    if (byCode.size() > MOST_KEY_ENTRIES) {
      key.add(new KeyEntry("…", "see the bill for the rest"));
    }
    if (track.getPinion().getOrderCode() != null) {
      key.add(new KeyEntry("Pinion", track.getPinion().getOrderCode()));
    }
    return key;
  }

  /** Adds the size of the counterbores to a key, if the holes have any. */
  void addCounterbores(List<KeyEntry> key) {
    for (Hole hole : track.getPieces().get(0).getHoles()) {
      if (hole.getCounterboreDiameter() > 0) {
        String size = "Ø" + Decimals.length(hole.getCounterboreDiameter());
        String depth = Decimals.length(hole.getCounterboreDepth()) + " deep";
        key.add(new KeyEntry("Counterbores", size + ", " + depth));
        return;
      }
    }
  }

  /** What the key says of a piece beside its order code. */
  abstract String remarkOn(Piece piece);

  PinionShape start() {
    return start;
  }

  PinionShape end() {
    return end;
  }

  /** The positions from the start of the first piece to the end of the last. */
  Span covered() {
    Piece last = track.getPieces().get(track.getPieces().size() - 1);
    return new Span(track.getPieces().get(0).getStart(), last.getStart() + last.getSize());
  }

  /** Draws a mark across each joint and each cut face. */
  void drawJoints(Pen pen) {
    double spacing = geometry.along(covered().size()) / track.getPieces().size();
    if (spacing >= pen.pixels(CROWDED)) {
      track
          .getJoints()
          .forEach(joint -> geometry.drawAcross(pen, joint.getPosition(), 4, Style.JOINT));
    }
    for (Piece piece : track.getPieces()) {
      if (piece.isCut()) {
        geometry.drawAcross(pen, piece.getStart() + piece.getSize(), 5, Style.CUT_FACE);
      }
    }
  }

  /** The title of a detail that shows a joint. */
  static String titleOf(Joint joint) {
    return "Joint " + joint.getBefore() + "–" + joint.getAfter();
  }

  private PinionShape pinionAt(Shape.Role role, double position) {
    return new PinionShape(
        geometry, role, position, track.getPieces().get(pieceAt(position)).getStart());
  }

  /** Piece numbers with runs drawn together, such as "1–3, 5". */
  private static String numbersOf(List<Piece> pieces) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < pieces.size(); i++) {
      int number = pieces.get(i).getNumber();
      if (i + 1 == pieces.size() || pieces.get(i + 1).getNumber() != number + 1) {
        runs.add(
            first == i ? Integer.toString(number) : pieces.get(first).getNumber() + "–" + number);
        first = i + 1;
      }
    }
    return runs.size() > MOST_RUNS
        ? String.join(", ", runs.subList(0, MOST_RUNS)) + ", …"
        : String.join(", ", runs);
  }
}
