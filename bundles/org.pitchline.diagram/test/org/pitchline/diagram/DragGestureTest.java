package org.pitchline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.junit.jupiter.api.Test;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.commands.LayoutHost;
import org.pitchline.diagram.policies.ReorderPolicy;
import org.pitchline.diagram.policies.StrokePolicy;
import org.pitchline.diagram.scene.Pointer;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.Target;

class DragGestureTest {
  /** A host that writes down what it is asked. */
  private static final class Host implements LayoutHost {
    final List<Object> calls = new ArrayList<>();
    boolean refusing;

    @Override
    public void selected(Target target) {
      calls.add(target);
    }

    @Override
    public boolean perform(Gesture gesture) {
      calls.add(gesture);
      return !refusing;
    }

    @Override
    public void undo() {
      calls.add("undo");
    }

    @Override
    public void redo() {
      calls.add("redo");
    }

    @Override
    public List<Double> pieceSizes(String axis) {
      return List.of();
    }

    @Override
    public void offerParts(String axis, Consumer<List<PartOffer>> menu) {
      menu.accept(List.of());
    }
  }

  private final Host host = new Host();
  private final ScalableLayeredPane layers = new ScalableLayeredPane();
  private final ViewerContext context = new ViewerContext(host, null, new Pointer(paperIn(layers)));

  private static Layer paperIn(ScalableLayeredPane layers) {
    var paper = new Layer();
    layers.add(paper);
    return paper;
  }

  private Command dragStrokeEnd(Scene scene, Point from, Point to) {
    return new StrokePolicy(scene, scene.track().orElseThrow(), context)
        .getCommand(drag(scene, from, to));
  }

  private Command dragPiece(Scene scene, int index, Point from, Point to) {
    return new ReorderPolicy(scene, scene.track().orElseThrow(), context, index)
        .getCommand(drag(scene, from, to));
  }

  private ChangeBoundsRequest drag(Scene scene, Point from, Point to) {
    var request = new ChangeBoundsRequest(RequestConstants.REQ_MOVE);
    Point start = scene.view().toPaper(from);
    Point end = scene.view().toPaper(to);
    request.setLocation(pixel(end));
    request.setMoveDelta(pixel(end.plus(-start.x(), -start.y())));
    return request;
  }

  private org.eclipse.draw2d.geometry.Point pixel(Point point) {
    return new org.eclipse.draw2d.geometry.Point(
        (int) Math.round(point.x() * layers.getScale()),
        (int) Math.round(point.y() * layers.getScale()));
  }

  private static Point onArc(double degrees) {
    return Point.polar(600, Math.toRadians(degrees));
  }

  private void assertDoUndoRedo(Gesture expected, Command command) {
    host.calls.clear();
    command.execute();
    assertTrue(command.canUndo());
    command.undo();
    assertTrue(command.canExecute());
    command.redo();
    assertEquals(List.of(expected, "undo", "redo"), host.calls);
  }

  @Test
  void draggingTheEndOfTheStrokeSetsARoundFigure() {
    assertDoUndoRedo(
        new Gesture.SetStroke("x", 1500),
        dragStrokeEnd(Scenes.rack(), new Point(2100, 40), new Point(1602, 90)));
    assertDoUndoRedo(
        new Gesture.SetStroke("x", 130), dragStrokeEnd(Scenes.arc(), onArc(50), onArc(80)));
  }

  @Test
  void dragsMeanTheSameWhereDraw2dScalesItsLayers() {
    layers.setScale(1.5);
    draggingTheEndOfTheStrokeSetsARoundFigure();
    assertDoUndoRedo(
        new Gesture.MovePiece("x", 2, 0),
        dragPiece(Scenes.rack(), 2, new Point(2200, 0), new Point(900, 0)));
  }

  @Test
  void aDragBackPastTheStartLeavesASmallStroke() {
    dragStrokeEnd(Scenes.rack(), new Point(2100, 40), new Point(-500, 40)).execute();
    dragStrokeEnd(Scenes.arc(), onArc(50), onArc(-55)).execute();
    for (Object call : host.calls) {
      double stroke = ((Gesture.SetStroke) call).stroke();
      assertTrue(stroke > 0 && stroke <= 10, call::toString);
    }
    assertEquals(2, host.calls.size());
  }

  @Test
  void draggingAPieceOnToAnotherGivesItThatPlace() {
    assertDoUndoRedo(
        new Gesture.MovePiece("x", 2, 0),
        dragPiece(Scenes.rack(), 2, new Point(2200, 0), new Point(300, 0)));
    assertDoUndoRedo(
        new Gesture.MovePiece("x", 0, 2), dragPiece(Scenes.arc(), 0, onArc(-40), onArc(70)));
  }

  @Test
  void aDragThatChangesNothingMakesNoCommand() {
    assertNull(dragStrokeEnd(Scenes.rack(), new Point(2100, 40), new Point(2100, 200)));
    assertNull(dragPiece(Scenes.rack(), 0, new Point(500, 0), new Point(1500, 0)));
  }

  @Test
  void aRefusedGestureUndoesNothingOfTheUsers() {
    host.refusing = true;
    var gesture = new Gesture.ChangePart("x", "Kamo.CRA2010A");
    Command command = context.commandFor(gesture);
    command.execute();
    assertFalse(command.canUndo());
    command.undo();
    assertEquals(List.of(gesture), host.calls);
  }

  @Test
  void aDimmedDrawingTakesNoGesture() {
    context.setDimmed(true);
    assertFalse(context.commandFor(new Gesture.ResizePiece("x", 0, 500)).canExecute());
  }
}
