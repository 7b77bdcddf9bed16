package org.pitchline.model;

import java.util.List;
import org.pitchline.core.arrangement.ArcPiece;
import org.pitchline.core.arrangement.Assembly;
import org.pitchline.core.arrangement.BarPiece;
import org.pitchline.core.arrangement.HoleRow;
import org.pitchline.core.arrangement.RackLine;
import org.pitchline.core.arrangement.RingLine;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.part.features.Bolting;
import org.pitchline.model.layout.BoltSet;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.Joint;
import org.pitchline.model.layout.LayoutFactory;
import org.pitchline.model.layout.Mounting;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Segment;
import org.pitchline.model.layout.Tolerance;
import org.pitchline.model.layout.Track;

/** Lays the pieces of a rack or ring end to end, with their joints and holes. */
final class TrackBuilder {
  private static final LayoutFactory FACTORY = LayoutFactory.eINSTANCE;

  private TrackBuilder() {}

  static RackRun rackRun(RackLine line) {
    RackRun run = FACTORY.createRackRun();
    run.setPart(Values.text(line.part().toString()));
    run.setPitch(Values.millimetres(line.pitch()));
    run.setHeight(Values.millimetres(line.height()));
    run.setThickness(Values.millimetres(line.thickness()));
    run.setStrokeStart(Values.millimetres(line.margin()));
    run.setStroke(Values.millimetres(line.stroke()));
    run.setPinion(Pinions.of(line.pinion()));
    // Without the form of the teeth and the height of the rack, the pinion's height is a guess.
    line.pinion()
        .filter(fit -> fit.toothing().isPresent() && line.height().isPresent())
        .ifPresent(fit -> run.setCentreDistance(Values.millimetres(fit.distance())));
    double start = 0;
    for (BarPiece bar : line.pieces()) {
      Piece piece = FACTORY.createPiece();
      piece.setCut(bar.cut());
      piece.setStockSize(Values.millimetres(bar.cutFrom()));
      append(run, piece, bar, Values.millimetres(start), Values.millimetres(bar.length()));
      drill(piece, bar.holes(), start, Point::new);
      start += bar.length();
    }
    run.setMounting(mounting(line.assembly()));
    return run;
  }

  /** An open arc and its stroke are centred on the y axis; a closed ring begins there. */
  static Ring ring(RingLine line) {
    Ring ring = section(line);
    double start =
        line.closed() ? 0 : -line.pieces().stream().mapToDouble(ArcPiece::angle).sum() / 2;
    for (ArcPiece arc : line.pieces()) {
      Segment segment = FACTORY.createSegment();
      if (Values.degrees(arc.angle()) < 360 && line.part().catalogued() && !line.unit()) {
        segment.setDesignation(arc.cut() ? "K2" : "K1");
      }
      append(ring, segment, arc, Values.degrees(start), Values.degrees(arc.angle()));
      drill(segment, arc.holes(), start, (angle, radius) -> Point.polar(radius, angle));
      arc.holes().forEach(row -> ring.setBoltCircleDiameter(Values.millimetres(2 * row.offset())));
      start += arc.angle();
    }
    if (line.closed() && line.pieces().size() > 1) {
      ring.getJoints().add(joint(360, line.pieces().size(), 1));
    }
    ring.setStroke(Values.degrees(line.stroke()));
    ring.setStrokeStart(
        line.closed() && ring.getStroke() >= 360 ? 0 : -Math.min(360, ring.getStroke()) / 2);
    ring.setUsableAngle(Values.degrees(line.usableAngle()));
    ring.setUsableStart(line.closed() ? 0 : -ring.getUsableAngle() / 2);
    ring.setMounting(mounting(line.assembly()));
    return ring;
  }

  private static Ring section(RingLine line) {
    Ring ring = FACTORY.createRing();
    ring.setPart(Values.text(line.part().toString()));
    ring.setTeeth(line.teeth());
    ring.setInternal(line.internal());
    ring.setInUnit(line.unit());
    ring.setClosed(line.closed());
    ring.setPitchDiameter(Values.millimetres(line.pitchDiameter()));
    ring.setInnerDiameter(Values.millimetres(line.innerDiameter()));
    ring.setOuterDiameter(Values.millimetres(line.outerDiameter()));
    ring.setThickness(Values.millimetres(line.thickness()));
    line.boss()
        .ifPresent(
            boss -> {
              ring.setBossDiameter(Values.millimetres(boss.diameter()));
              ring.setBossThickness(Values.millimetres(boss.thickness()));
            });
    ring.setPinion(Pinions.of(line.pinion()));
    line.pinion().ifPresent(fit -> ring.setCentreDistance(Values.millimetres(fit.distance())));
    return ring;
  }

  private static void append(
      Track track,
      Piece piece,
      org.pitchline.core.arrangement.Piece sized,
      double start,
      double size) {
    int number = track.getPieces().size() + 1;
    piece.setNumber(number);
    piece.setOrderCode(Values.text(sized.code()));
    piece.setTeeth(sized.teeth().orElse(0));
    piece.setStart(start);
    piece.setSize(size);
    track.getPieces().add(piece);
    if (number > 1) {
      track.getJoints().add(joint(start, number - 1, number));
    }
  }

  private static Joint joint(double position, int before, int after) {
    Joint joint = FACTORY.createJoint();
    joint.setPosition(position);
    joint.setBefore(before);
    joint.setAfter(after);
    return joint;
  }

  /** Where a hole lies in metres, from its position along the track and its row's offset. */
  private interface Placement {
    Point of(double position, double offset);
  }

  private static void drill(Piece piece, List<HoleRow> rows, double start, Placement placement) {
    for (HoleRow row : rows) {
      HoleKind kind = HoleKind.get(Values.word(row.use()));
      for (int i = 0; i < row.count(); i++) {
        Point centre = placement.of(start + row.first() + i * row.pitch(), row.offset());
        Hole hole = FACTORY.createHole();
        hole.setKind(kind);
        hole.setX(Values.millimetres(centre.x()));
        hole.setY(Values.millimetres(centre.y()));
        hole.setDiameter(Values.millimetres(row.diameter()));
        hole.setDepth(Values.millimetres(row.depth()));
        hole.setSchematic(row.schematic());
        row.counterbore()
            .ifPresent(
                recess -> {
                  hole.setCounterboreDiameter(Values.millimetres(recess.diameter()));
                  hole.setCounterboreDepth(Values.millimetres(recess.depth()));
                });
        piece.getHoles().add(hole);
      }
    }
  }

  private static Mounting mounting(Assembly assembly) {
    Mounting mounting = FACTORY.createMounting();
    mounting.setBase(Values.word(assembly.base()));
    mounting.setLevel(Values.word(assembly.level()));
    assembly.jig().ifPresent(mounting::setJig);
    mounting.setPreload(Values.clean(assembly.preload().orElse(0)));
    for (Bolting bolting : assembly.bolts()) {
      BoltSet bolts = FACTORY.createBoltSet();
      bolts.setPurpose(bolting.purpose());
      bolts.setThread(bolting.size());
      bolts.setCount(bolting.count().orElse(0));
      bolts.setTorque(Values.clean(bolting.torque().orElse(0)));
      mounting.getBolts().add(bolts);
    }
    assembly
        .tolerances()
        .ifPresent(
            limits -> {
              limit(mounting, "parallelism", limits.parallelism());
              limit(mounting, "side_parallelism", limits.sideParallelism());
              limits
                  .sideParallelismPerPiece()
                  .ifPresent(each -> limit(mounting, "side_parallelism_per_piece", each));
              limits.jointStep().ifPresent(step -> limit(mounting, "joint_step", step));
              limit(mounting, "runout", limits.runout());
            });
    return mounting;
  }

  private static void limit(Mounting mounting, String name, double metres) {
    Tolerance tolerance = FACTORY.createTolerance();
    tolerance.setName(name);
    tolerance.setLimit(Values.millimetres(metres));
    mounting.getTolerances().add(tolerance);
  }
}
