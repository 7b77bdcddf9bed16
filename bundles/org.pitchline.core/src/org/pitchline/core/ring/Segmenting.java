package org.pitchline.core.ring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.teeth.Pieces;

/** Chooses the segments that make up an arc. It counts in teeth: printed angles are rounded. */
public final class Segmenting {
  /** An open arc loses one tooth at each end. */
  public static final int LOST_TEETH = 2;

  /** A listed angle counts as a segment's within this many radians, so 37 stands for 37.44. */
  private static final double MATCH = Math.toRadians(1);

  private Segmenting() {}

  /** Lays K1 segments, ends with a K2 where that is enough, and closes a ring that is reached. */
  public static List<Ring.Segment> lay(int teeth, List<Ring.Segment> offered, double stroke) {
    Ring.Segment whole = offered.get(0);
    Ring.Segment shortest = offered.get(offered.size() - 1);
    double needed =
        Math.min(
            teeth, Math.ceil(stroke / Quantity.TURN * teeth * (1 - Bound.TOLERANCE)) + LOST_TEETH);
    double count = Math.ceil(needed / whole.teeth());
    Pieces.limit(count, Topic.RING.place());
    var pieces = new ArrayList<Ring.Segment>(Collections.nCopies((int) count, whole));
    if ((count - 1) * whole.teeth() + shortest.teeth() >= needed) {
      pieces.set(pieces.size() - 1, shortest);
    }
    if (total(pieces) > teeth) {
      throw new InputException(
          FindingCode.OVER_FULL_CIRCLE,
          Topic.RING.place(Rating.SEGMENT),
          "Segments of "
              + whole.teeth()
              + " teeth cannot close a ring of "
              + teeth
              + ". Choose a segment that divides the circle, or a shorter stroke.");
    }
    return pieces;
  }

  /** Reads the segments that the user lists, and refuses those that cannot be joined. */
  static List<Ring.Segment> listed(
      Ring ring, int teeth, List<Ring.Segment> offered, List<PieceGroup> groups) {
    Place place = Topic.RING.place(Detail.PIECES);
    Pieces.limit(groups.stream().mapToDouble(PieceGroup::count).sum(), place);
    var pieces = new ArrayList<Ring.Segment>();
    for (int i = 0; i < groups.size(); i++) {
      PieceGroup group = groups.get(i);
      Optional<Ring.Segment> segment = match(teeth, offered, group.size());
      if (segment.isEmpty()) {
        throw new InputException(
            FindingCode.PIECE_SIZE,
            place.at(i),
            ring.name().model()
                + " does not come in "
                + DisplayUnit.DEG.show(group.size())
                + ", only in "
                + MessageParts.either(angles(teeth, offered), DisplayUnit.DEG)
                + ".");
      }
      if (segment.get() != offered.get(0) && (i < groups.size() - 1 || group.count() > 1)) {
        throw notLast(teeth, offered, groups, i);
      }
      pieces.addAll(Collections.nCopies(group.count(), segment.get()));
    }
    if (total(pieces) > teeth) {
      throw new InputException(
          FindingCode.OVER_FULL_CIRCLE,
          place,
          "The pieces add up to "
              + DisplayUnit.DEG.show(Quantity.TURN * total(pieces) / teeth)
              + ", more than a full circle. "
              + teeth / offered.get(0).teeth()
              + " of "
              + DisplayUnit.DEG.show(angles(teeth, offered).get(0))
              + " close the ring.");
    }
    return pieces;
  }

  static List<Double> angles(int teeth, List<Ring.Segment> segments) {
    return segments.stream().map(segment -> Quantity.TURN * segment.teeth() / teeth).toList();
  }

  static long total(List<Ring.Segment> pieces) {
    return pieces.stream().mapToLong(Ring.Segment::teeth).sum();
  }

  /** Takes the true angle, the printed one, or the whole degrees of the order code. */
  private static Optional<Ring.Segment> match(int teeth, List<Ring.Segment> offered, double angle) {
    return offered.stream()
        .filter(
            segment -> {
              double exact = Quantity.TURN * segment.teeth() / teeth;
              double coded = Math.toRadians(Math.floor(DisplayUnit.DEG.show(exact).value()));
              return Math.abs(angle - exact) < MATCH / 10 || Math.abs(angle - coded) < MATCH / 1000;
            })
        .findFirst();
  }

  private static InputException notLast(
      int teeth, List<Ring.Segment> offered, List<PieceGroup> groups, int index) {
    Predicate<PieceGroup> isShort =
        group ->
            match(teeth, offered, group.size())
                .filter(segment -> segment != offered.get(0))
                .isPresent();
    boolean single = groups.stream().filter(isShort).mapToInt(PieceGroup::count).sum() == 1;
    return new InputException(
        FindingCode.K2_NOT_LAST,
        Topic.RING.place(Detail.PIECES).at(index),
        "The "
            + DisplayUnit.DEG.show(groups.get(index).size())
            + " piece is a cut K2 segment, which joins on one side only. An arc can have one, and it goes last.",
        single ? new Remedy[] {Pieces.movedLast(groups, isShort)} : new Remedy[0]);
  }
}
