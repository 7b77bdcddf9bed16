package org.pitchline.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pitchline.core.arrangement.ArcPiece;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.arrangement.Assembly;
import org.pitchline.core.arrangement.BarPiece;
import org.pitchline.core.arrangement.DialTable;
import org.pitchline.core.arrangement.HoleRow;
import org.pitchline.core.arrangement.MeshPair;
import org.pitchline.core.arrangement.PinionFit;
import org.pitchline.core.arrangement.RackLine;
import org.pitchline.core.arrangement.RingLine;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.features.Bolting;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.Tolerances;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.result.Usage;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Body;
import org.pitchline.core.spec.Carried;

/** Sizings written out by hand from the vendors' tables, in metres and radians. */
public final class Sizings {
  private static final Assembly ASSEMBLY =
      new Assembly(
          Base.CAST_IRON,
          List.of(new Bolting("Rack", "M6", OptionalInt.of(58), OptionalDouble.of(10.5))),
          MountingClass.RECOMMENDED,
          Optional.of(
              new Tolerances(
                  MountingClass.RECOMMENDED,
                  5e-5,
                  6e-4,
                  OptionalDouble.of(2e-4),
                  OptionalDouble.empty(),
                  3e-5)),
          OptionalDouble.of(49),
          Optional.of("CJ16B"));

  private Sizings() {}

  /** Kamo's CRA1610A: so many pieces of 992 mm and a cut one of 224 mm. */
  public static RackLine rack(int fullPieces) {
    List<BarPiece> pieces = new ArrayList<>(Collections.nCopies(fullPieces, bar(992, 11)));
    pieces.add(bar(224, 3));
    var pins = new Toothing.Roller(10, 0.02375, 0.008, 0.067);
    var pinion =
        new PinionFit(
            "CPA1610B-2A", Optional.of(pins), PinionBody.UNKNOWN, 0.08 / Math.PI, 0.067, 0.048);
    return new RackLine(
        new PartName("Kamo", "CRA1610A"),
        2,
        fullPieces * 0.992 + 0.04,
        0.0335,
        pieces,
        List.of(),
        OptionalDouble.of(0.016),
        OptionalDouble.of(0.0305),
        OptionalDouble.of(0.0115),
        Optional.of(pinion),
        ASSEMBLY);
  }

  /** A user's rack of which only the lengths are known. */
  public static RackLine plainBar() {
    var none = OptionalDouble.empty();
    var piece = new BarPiece("", 0.5, OptionalInt.empty(), false, none, List.of());
    return new RackLine(
        new PartName("", "mine"),
        1,
        0.9,
        0,
        List.of(piece, piece),
        List.of(),
        none,
        none,
        none,
        Optional.empty(),
        ASSEMBLY);
  }

  /** Kamo's RGD1610A-C400: two K1 of 36° and a K2 of 18°. */
  public static RingLine arc() {
    List<ArcPiece> pieces =
        List.of(
            segment(36, false, 6, 0.93), segment(36, false, 6, 0.93), segment(18, true, 3, 0.93));
    var pins = new Toothing.Roller(10, 0.02375, 0.008, 0.067);
    var pinion =
        new PinionFit(
            "CPA1610B-2A", Optional.of(pins), PinionBody.UNKNOWN, 0.048537 / 2, 0.067, 0.995);
    return new RingLine(
        new PartName("Kamo", "RGD1610A-C400"),
        false,
        false,
        false,
        false,
        400,
        Math.toRadians(80),
        Math.toRadians(88.2),
        pieces,
        List.of(),
        OptionalDouble.of(1.941463),
        OptionalDouble.of(1.82),
        OptionalDouble.of(1.954),
        OptionalDouble.of(0.0115),
        Optional.empty(),
        Optional.of(pinion),
        ASSEMBLY);
  }

  /** The largest ring, Kamo's internal UDC4012A-C288, closed from so many equal pieces. */
  public static RingLine closedRing(int count) {
    var pins = new Toothing.Roller(12, 0.072, 0.022, 0.19);
    var pinion =
        new PinionFit(
            "CPC4012B-2A", Optional.of(pins), PinionBody.UNKNOWN, 0.148261 / 2, 0.19, 1.705);
    return new RingLine(
        new PartName("Kamo", "UDC4012A-C288"),
        false,
        true,
        true,
        false,
        288,
        2 * Math.PI,
        2 * Math.PI,
        Collections.nCopies(count, segment(360.0 / count, false, 6, 1.835)),
        List.of(),
        OptionalDouble.of(3.558261),
        OptionalDouble.of(3.53),
        OptionalDouble.of(3.72),
        OptionalDouble.of(0.0315),
        Optional.empty(),
        Optional.of(pinion),
        ASSEMBLY);
  }

  /** KHK's replacement pair, whose mounting distance is 55.72789 mm. */
  public static MeshPair mesh() {
    return new MeshPair(
        new Toothing.Involute(18, 0.003, Math.toRadians(15), Math.toRadians(20), 0.07514),
        OptionalDouble.of(0.03055),
        OptionalDouble.empty());
  }

  /** A table of 600 mm with six fixtures at a radius of 250 mm. */
  public static DialTable dial() {
    List<Body> bodies =
        List.of(
            new Body(new Body.Disc(0.6, 0), 44, false, 1, 0, OptionalDouble.empty(), 1),
            new Body(new Body.Point(), 5, false, 6, 0.25, OptionalDouble.empty(), 1));
    return new DialTable(
        6, OptionalDouble.of(0.6), bodies, 1, 0.25, CamLaw.CYCLOIDAL, Optional.empty());
  }

  /** A sizing with a gearbox, in which exactly the given checks fail. */
  public static Sizing of(Arrangement arrangement, Check... failed) {
    List<Finding> findings =
        Stream.of(failed)
            .map(
                check ->
                    new Finding(
                        Severity.ERROR,
                        check.id(),
                        check.id() + " is over its limit.",
                        check.place(),
                        List.of()))
            .toList();
    var gearbox =
        new Purchase(
            Category.GEARBOX,
            2,
            "齒輪\u0001廠",
            "G-1",
            "Gearbox",
            OptionalDouble.of(3),
            OptionalDouble.empty(),
            "");
    return new Sizing(
        "x",
        SpecKind.LINEAR,
        failed.length > 0 ? Status.FAIL : Status.PASS,
        List.of(),
        List.of(),
        List.of(),
        List.of(failed),
        findings,
        List.of(),
        Optional.of(arrangement),
        List.of(gearbox),
        Plots.NONE,
        Carried.unknown("x", "x"),
        Usage.NONE);
  }

  /** A failed check of a result, at a statement. */
  public static Check failed(ResultKind result, Topic topic) {
    return new Check(
        result,
        false,
        Status.FAIL,
        Optional.empty(),
        Bound.AT_MOST,
        Optional.empty(),
        false,
        topic.place());
  }

  private static BarPiece bar(int length, int holes) {
    var row =
        new HoleRow(HoleRow.Use.BOLT, 0.016, 0.096, holes, 0.007, 0.007, OptionalDouble.empty());
    return new BarPiece(
        "CRA1610A-2AF-L" + length,
        length / 1000.0,
        OptionalInt.of(length / 16),
        length < 992,
        OptionalDouble.empty(),
        List.of(row));
  }

  private static ArcPiece segment(double degrees, boolean k2, int holes, double radius) {
    double angle = Math.toRadians(degrees);
    var row =
        new HoleRow(
            HoleRow.Use.BOLT,
            angle / holes / 2,
            angle / holes,
            holes,
            radius,
            0.011,
            OptionalDouble.empty());
    return new ArcPiece("A" + (int) degrees, angle, OptionalInt.empty(), k2, List.of(row));
  }
}
