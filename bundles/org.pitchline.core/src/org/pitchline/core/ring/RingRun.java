package org.pitchline.core.ring;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.pitchline.core.arrangement.ArcPiece;
import org.pitchline.core.arrangement.HoleRow;
import org.pitchline.core.order.OrderLine;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Category;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.teeth.GradeAndFinish;
import org.pitchline.core.teeth.Pieces;

/** The pieces of a ring or an arc, in clockwise order. */
record RingRun(Ring ring, int teeth, List<Ring.Segment> offered, List<Ring.Segment> segments) {
  /** Lays out a ring that has a number of teeth, for a stroke or as the user lists it. */
  static RingRun of(Ring ring, double stroke, List<PieceGroup> listed) {
    int teeth = (int) ring.rating(Rating.TEETH).orElseThrow();
    List<Ring.Segment> offered =
        ring.segments().isEmpty()
            ? List.of(
                new Ring.Segment(
                    teeth,
                    ring.body().map(Ring.Body::holes).orElse(0),
                    OptionalDouble.empty(),
                    OptionalDouble.empty()))
            : ring.segments();
    return new RingRun(
        ring,
        teeth,
        offered,
        listed.isEmpty()
            ? Segmenting.lay(teeth, offered, stroke)
            : Segmenting.listed(ring, teeth, offered, listed));
  }

  boolean closed() {
    return Segmenting.total(segments) == teeth;
  }

  /** A closed ring of segments has as many joints as pieces. */
  int joints() {
    return closed() && segments.size() > 1 ? segments.size() : segments.size() - 1;
  }

  /** All joints of a closed ring are set at once. */
  int jigs() {
    return closed() ? joints() : Math.min(1, joints());
  }

  double angle() {
    return Quantity.TURN * Segmenting.total(segments) / teeth;
  }

  double usableAngle() {
    return closed()
        ? Quantity.TURN
        : Quantity.TURN * Math.max(0, Segmenting.total(segments) - Segmenting.LOST_TEETH) / teeth;
  }

  OptionalDouble inertia() {
    return sum(Rating.INERTIA, Ring.Segment::inertia);
  }

  OptionalDouble mass() {
    return sum(Rating.MASS, Ring.Segment::mass);
  }

  List<ArcPiece> pieces(Catalog catalog, GradeAndFinish make) {
    List<ArcPiece> kinds =
        offered.stream()
            .map(segment -> piece(code(catalog, make, segment).text(), segment))
            .toList();
    return segments.stream().map(segment -> kinds.get(offered.indexOf(segment))).toList();
  }

  void buy(Sheet sheet, Catalog catalog, GradeAndFinish make) {
    for (Ring.Segment segment : offered) {
      int count = Collections.frequency(segments, segment);
      if (count > 0) {
        OrderLine line =
            OrderLine.of(ring, code(catalog, make, segment))
                .with(ring.internal() && !ring.published(), "internal")
                .with(segment.teeth() != teeth, DisplayUnit.DEG.show(angle(segment)).toString())
                .with(make.words(ring.gearing().options()));
        sheet.buy(
            line.buy(
                Category.RING,
                count,
                figure(Rating.MASS, segment, segment.mass()),
                figure(Rating.PRICE, segment, OptionalDouble.empty())));
      }
    }
  }

  private OrderCode code(Catalog catalog, GradeAndFinish make, Ring.Segment segment) {
    return catalog.orderCode(ring.listing(), make.field(), new CodeField.Arc(angle(segment)));
  }

  /** The holes are centred in a K1 piece, and a K2 is cut from a K1. */
  private ArcPiece piece(String code, Ring.Segment segment) {
    Ring.Segment whole = offered.get(0);
    List<HoleRow> holes =
        ring
            .body()
            .map(
                body ->
                    new HoleRow(
                            HoleRow.Use.BOLT,
                            (angle(whole) - (whole.holes() - 1) * body.holePitch()) / 2,
                            body.holePitch(),
                            segment.holes(),
                            body.boltCircle() / 2,
                            body.holeDiameter(),
                            OptionalDouble.empty())
                        .counterbored(body.counterbore()))
            .stream()
            .toList();
    return new ArcPiece(
        code, angle(segment), OptionalInt.of(segment.teeth()), segment != whole, holes);
  }

  private double angle(Ring.Segment segment) {
    return Quantity.TURN * segment.teeth() / teeth;
  }

  private OptionalDouble figure(Rating rating, Ring.Segment segment, OptionalDouble listed) {
    return Pieces.share(ring, rating, listed, (double) segment.teeth() / offered.get(0).teeth());
  }

  private OptionalDouble sum(Rating rating, Function<Ring.Segment, OptionalDouble> listed) {
    return ring.ratings().has(rating)
        ? OptionalDouble.of(
            segments.stream()
                .mapToDouble(
                    segment -> figure(rating, segment, listed.apply(segment)).orElseThrow())
                .sum())
        : OptionalDouble.empty();
  }
}
