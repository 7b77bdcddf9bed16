package org.pitchline.model.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Topic;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.Sizings;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.TextMeasure;
import org.pitchline.model.drawing.paper.View;
import org.pitchline.model.drawing.shapes.PinionShape;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.drawing.sheet.DrawingSheet;
import org.pitchline.model.layout.Axis;

class DrawingTest {
  private static final Box PAPER = new Box(0, 0, 1000, 700);

  enum Subject {
    RACK(Sizings.rack(5)),
    HUNDRED_METRES(Sizings.rack(101)),
    PLAIN_BAR(Sizings.plainBar()),
    ARC(Sizings.arc()),
    LARGEST_RING(Sizings.closedRing(18)),
    ONE_PIECE_RING(Sizings.closedRing(1)),
    MESH(Sizings.mesh()),
    DIAL(Sizings.dial());

    final Axis axis;

    Subject(Arrangement arrangement) {
      axis = LayoutBuilder.axis(Sizings.of(arrangement));
    }

    Drawing drawing() {
      return Drawing.of(axis).orElseThrow();
    }
  }

  private static Recorder fitted(Axis axis) {
    var recorder = new Recorder();
    new DrawingSheet(axis, Drawing.of(axis).orElseThrow(), recorder, PAPER).draw(recorder);
    return recorder;
  }

  private static View lookingAt(Point point, double scale) {
    return new View(PAPER, scale, Point.ORIGIN).pinned(point, PAPER.centre());
  }

  private static void assertSays(Subject subject, String... words) {
    List<String> said = fitted(subject.axis).words();
    assertTrue(said.containsAll(List.of(words)), said::toString);
  }

  @Test
  void firstGlanceGivesTheMainFigures() {
    assertSays(
        Subject.RACK,
        "stroke 5000",
        "5184",
        "992",
        "6 cut",
        "1–5",
        "CRA1610A-2AF-L224, cut",
        "CPA1610B-2A",
        "48",
        "Joint 1–2");
    assertSays(Subject.ARC, "stroke 80°", "usable 88.2°", "centres 995", "1 K1", "3 K2");
    assertSays(Subject.LARGEST_RING, "1–18", "18", "centres 1705", "108 × Ø11 on Ø3670");
    assertSays(Subject.MESH, "55.728", "30.55", "Ø62.356");
    assertSays(Subject.DIAL, "Ø600", "60°", "6", "index", "dwell", "0.25 s", "0.75 s");
  }

  @Test
  void nothingThatIsMadeUpGetsADimension() {
    List<String> numbers =
        fitted(Subject.PLAIN_BAR.axis).words().stream()
            .filter(word -> word.matches("Ø?[\\d.]{2,}"))
            .toList();
    assertEquals(List.of("500", "500", "1000"), numbers);
  }

  @Test
  void aFailureShowsWithoutColour() {
    Recorder failing =
        fitted(
            LayoutBuilder.axis(
                Sizings.of(
                    Sizings.rack(5),
                    Sizings.failed(ResultKind.PEAK_FORCE, Topic.RACK),
                    Sizings.failed(ResultKind.FEED_FORCE, Topic.GEARBOX))));
    assertTrue(
        failing
            .words()
            .containsAll(List.of("✕ FAILS", "peak_force is over its limit.", "✕ Gearbox")));
    assertTrue(failing.lines(Style.FAILURE).size() > 50, "hatching");
    assertEquals(List.of(), fitted(Subject.RACK.axis).lines(Style.FAILURE));
  }

  @Test
  void onlyTheHolesInSightAreDrawnAndAtTheirTruePlaces() {
    var recorder = new Recorder();
    // 100 mm of the rack around its 50th joint, which has a hole 16 mm to either side.
    View view = lookingAt(new Point(49_600, 7), 10);
    Subject.HUNDRED_METRES.drawing().drawShapes(new Pen(recorder, view));
    assertEquals(
        List.of(
            new Recorder.Circle(new Point(340, 350), 35, Style.HOLE),
            new Recorder.Circle(new Point(660, 350), 35, Style.HOLE)),
        recorder.circles(Style.HOLE));
  }

  @ParameterizedTest
  @EnumSource(names = {"RACK", "ARC", "LARGEST_RING", "ONE_PIECE_RING"})
  void drawnPinsTouchTheDrawnTeeth(Subject subject) {
    var drawing = (TrackDrawing) subject.drawing();
    for (PinionShape pinion : List.of(drawing.start(), drawing.end())) {
      var recorder = new Recorder();
      var pen = new Pen(recorder, lookingAt(drawing.focusNear(pinion.centre()), 8));
      drawing.shapes().stream()
          .filter(shape -> shape.role() == Shape.Role.PIECE)
          .forEach(shape -> shape.draw(pen));
      recorder.circles.clear();
      List<Recorder.Line> steel = List.copyOf(recorder.lines);
      pinion.draw(pen);
      double radius = 8 * drawing.geometry().rollerTeeth().orElseThrow().pinRadius();
      double nearest =
          recorder.circles.stream()
              .filter(
                  circle ->
                      circle.radius() == radius && PAPER.grown(-radius).contains(circle.centre()))
              .mapToDouble(pin -> distance(pin.centre(), steel))
              .min()
              .orElseThrow();
      assertEquals(radius, nearest, recorder.tolerance());
    }
  }

  @Test
  void ringInOnePieceHasNoSeam() {
    var recorder = new Recorder();
    View view = lookingAt(new Point(0, 1830), 10);
    Subject.ONE_PIECE_RING.drawing().drawShapes(new Pen(recorder, view));
    assertEquals(1, recorder.lines(Style.PIECE).size());
    assertTrue(path(recorder.lines(Style.PIECE).get(0)).contains(400, 340, 200, 20));
  }

  @Property(seed = "100", tries = 300)
  void atAnySizeAndZoomLabelsKeepApartAndTheWorkIsBounded(
      @ForAll Subject subject,
      @ForAll @IntRange(min = 0, max = 1600) int width,
      @ForAll @IntRange(min = 0, max = 1000) int height,
      @ForAll @DoubleRange(min = -2, max = 15) double doublings,
      @ForAll @DoubleRange(min = 0, max = 1) double across) {
    var recorder = new Recorder();
    var paper = new Box(0, 0, width, height);
    Drawing drawing = subject.drawing();
    var sheet = new DrawingSheet(subject.axis, drawing, recorder, paper);
    Box extent = sheet.extent();
    Point focus =
        drawing.focusNear(new Point(extent.minX() + across * extent.width(), extent.maxY()));
    double scale = Math.min(200, sheet.fitted().scale() * Math.pow(2, doublings));
    View view = sheet.framed(sheet.fitted().scaled(scale, sheet.fitted().toPaper(focus)));
    drawing.drawShapes(new Pen(recorder, view));
    sheet.drawNotes(recorder, view);

    List<Point> points = recorder.lines.stream().flatMap(line -> line.points().stream()).toList();
    assertTrue(points.size() < 15_000, points.size() + " points");
    assertTrue(
        points.stream().allMatch(new Box(0, 0, width, height + 400).grown(10)::contains),
        "off the paper");
    for (int i = 0; i < recorder.texts.size(); i++) {
      for (Recorder.Text other : recorder.texts.subList(0, i)) {
        Recorder.Text text = recorder.texts.get(i);
        assertFalse(
            text.box().grown(-1).meets(other.box().grown(-1)), () -> text + " runs into " + other);
      }
    }
  }

  @Test
  void detailsGiveWayOnceTheOverallViewShowsAsMuch() {
    Subject rack = Subject.RACK;
    var sheet = new DrawingSheet(rack.axis, rack.drawing(), TextMeasure::estimate, PAPER);
    assertEquals(3, sheet.panels(sheet.fitted()).size());
    View close = sheet.framed(sheet.fitted().scaled(50, PAPER.centre()));
    assertEquals(List.of(), sheet.panels(close));
    assertEquals(PAPER.maxY(), close.frame().maxY());
  }

  private static double distance(Point point, List<Recorder.Line> outlines) {
    double least = Double.POSITIVE_INFINITY;
    for (Recorder.Line outline : outlines) {
      assertFalse(path(outline).contains(point.x(), point.y()), "a pin is in the steel");
      for (int i = 1; i < outline.points().size(); i++) {
        least =
            Math.min(least, point.distanceTo(outline.points().get(i - 1), outline.points().get(i)));
      }
    }
    return least;
  }

  private static Path2D path(Recorder.Line outline) {
    var path = new Path2D.Double();
    path.moveTo(outline.points().get(0).x(), outline.points().get(0).y());
    outline.points().forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }
}
