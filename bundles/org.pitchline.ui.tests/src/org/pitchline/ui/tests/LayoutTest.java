package org.pitchline.ui.tests;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_REDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.pitchline.diagram.LayoutViewer;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.model.Target;
import org.pitchline.ui.layout.LayoutView;

/** The drawing follows the text, and each gesture in it is one edit that can be undone. */
class LayoutTest extends WorkbenchCase {
  private static final Target STROKE = Target.of("x", Target.Kind.STROKE);
  private static final String LISTED =
      GANTRY.replace("CRA1610A", "CRA1610A { pieces 5 of 992 mm, 224 mm /* spare */ }");

  private EditorDriver editor;
  private LayoutViewer drawing;

  @Test
  void oneEditChangesBothTheDiagnosticAndTheDrawing() throws Exception {
    show(GANTRY);
    assertEquals(6, pieces());

    editor.type("5000 mm // end to end", "7000 mm  incline 90 deg");

    assertTrue(editor.errors().contains("peak_force"));
    assertEquals(8, pieces());
    assertFalse(drawing.isDimmed());
  }

  @Test
  void theLastGoodDrawingStaysDimmedAndTakesNoGesture() throws Exception {
    show(GANTRY);

    editor.type("duty {", "duty {{");
    assertTrue(drawing.isDimmed());
    assertEquals(6, pieces());
    assertFalse(drawing.commandFor(new Gesture.SetStroke("x", 6000)).canExecute());

    editor.type("duty {{", "duty {");
    assertFalse(drawing.isDimmed());
  }

  @Test
  void theDrawingFollowsTheCaretAndTheEditor() throws Exception {
    show(GANTRY + TABLE);
    editor.caretIn("inertia");
    Ui.awaitEquals(Optional.of("table"), drawing::shownAxis);

    open(write("other.axis", GANTRY.replace("axis x", "axis y")));
    Ui.awaitEquals(Optional.of("y"), drawing::shownAxis);

    page().closeEditor(page().getActiveEditor(), false);
    Ui.awaitEquals(Optional.of("table"), drawing::shownAxis);
  }

  @Test
  void selectionCrossesBothWays() throws Exception {
    show(LISTED);
    editor.caretIn("224 mm");
    Ui.awaitEquals(List.of(part(Target.piece("x", 5))), this::selection);

    drawing.graphicalViewer().select(part(STROKE));
    assertTrue(editor.selected().contains("5000 mm"), editor.selected());
  }

  @Test
  void aPieceThatWasWorkedOutStaysSelected() throws Exception {
    show(GANTRY);
    drawing.graphicalViewer().select(part(Target.piece("x", 2)));
    assertTrue(editor.selected().contains("CRA1610A"), editor.selected());

    editor.type("dwell 4 s", "dwell 5 s");

    assertEquals(List.of(part(Target.piece("x", 2))), selection());
  }

  @Test
  void draggingTheStrokeEditsItsNumber() throws Exception {
    show(GANTRY);
    Command drag = drag(STROKE, -1000);

    drag.execute();

    Matcher stroke = Pattern.compile("stroke (\\d+) mm").matcher(editor.text());
    assertTrue(stroke.find(), editor.text());
    assertEquals(4000, Integer.parseInt(stroke.group(1)), 8 / drawing.scale());
    String dragged = GANTRY.replace("5000", stroke.group(1));
    drag.undo();
    assertEquals(GANTRY, editor.text());
    drag.redo();
    assertUndoesAndRedoes(GANTRY, dragged);
  }

  @Test
  void aStrokeThatIsAnExpressionIsLeftAlone() throws Exception {
    String text = GANTRY.replace("5000 mm", "2 * 2500 mm");
    show(text);

    drag(STROKE, -1000).execute();

    assertEquals(text, editor.text());
    Control pane = view(LayoutView.ID);
    Ui.awaitContains("2 * 2500 mm", () -> Ui.labels(pane));
  }

  @Test
  void draggingAPieceReordersTheList() throws Exception {
    show(LISTED);
    drag(Target.piece("x", 5), -4600).execute();
    assertUndoesAndRedoes(LISTED, LISTED.replace("5 of 992 mm, 224 mm", "224 mm, 5 of 992 mm"));
  }

  @Test
  void theMenuChangesThePiecesLength() throws Exception {
    show(LISTED);
    menuItem(Target.piece("x", 5), "sizes", "512").run();
    assertUndoesAndRedoes(LISTED, LISTED.replace("224 mm", "512 mm"));
  }

  @Test
  void theMenuChangesThePart() throws Exception {
    show(GANTRY);
    menuItem(Target.piece("x", 0), "parts", "Kamo.CRA2010A").run();
    Ui.awaitQueries();
    assertUndoesAndRedoes(GANTRY, GANTRY.replace("CRA1610A", "CRA2010A"));
  }

  @Test
  void aGestureIsAStepOfItsOwnAfterTyping() throws Exception {
    show(GANTRY);
    String typed = editor.type("300 kg", "290 kg").text();
    drawing.commandFor(new Gesture.SetStroke("x", 6000)).execute();
    assertUndoesAndRedoes(typed, typed.replace("5000 mm", "6000 mm"));
  }

  @Test
  void anArcsStrokeIsSetInDegrees() throws Exception {
    String arc =
        """
        rotary axis swing {
          inertia 50 kg*m^2
          duty { move 90 deg { speed 5 rpm  accel 0.5 s }  move -90 deg { speed 5 rpm  accel 0.5 s } }
          stroke 100 deg
          ring Kamo.RGD1610A-C400
        }
        """;
    show(arc);
    drawing.commandFor(new Gesture.SetStroke("swing", 130)).execute();
    assertUndoesAndRedoes(arc, arc.replace("100 deg", "130 deg"));
  }

  private void show(String text) throws Exception {
    editor = open(text);
    drawing = view(LayoutView.ID, LayoutView.class).viewer();

    Ui.await("the drawing", () -> drawing.scale() > 0);
  }

  /** Undo and Redo, from the Edit menu, first with the focus in the drawing, then in the text. */
  private void assertUndoesAndRedoes(String before, String after) {
    for (var part : List.of(page().findView(LayoutView.ID), editor.part())) {
      page().activate(part);
      assertEquals(after, editor.analysed().text());
      command(EDIT_UNDO);
      assertEquals(before, editor.analysed().text());
      command(EDIT_REDO);
    }
    assertEquals(after, editor.analysed().text());
  }

  private int pieces() {
    int count = 0;
    while (drawing.editPart(Target.piece("x", count)).isPresent()) {
      count++;
    }
    return count;
  }

  private EditPart part(Target target) {
    return drawing.editPart(target).orElseThrow();
  }

  private List<?> selection() {
    List<?> selected = drawing.graphicalViewer().getSelectedEditParts();
    return List.copyOf(selected);
  }

  private Command drag(Target target, double millimetres) {
    ChangeBoundsRequest request = new ChangeBoundsRequest(RequestConstants.REQ_MOVE);
    request.setEditParts(part(target));
    request.setMoveDelta(new Point((int) Math.round(millimetres * drawing.scale()), 0));
    return part(target).getCommand(request);
  }

  private IAction menuItem(Target target, String submenu, String start) {
    drawing.graphicalViewer().select(part(target));
    MenuManager menu = drawing.graphicalViewer().getContextMenu();
    menu.removeAll();
    ((IMenuListener) menu).menuAboutToShow(menu);
    Ui.awaitQueries();
    return Arrays.stream(menu.findMenuUsingPath(submenu).getItems())
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> action.getText().startsWith(start))
        .findFirst()
        .orElseThrow();
  }
}
