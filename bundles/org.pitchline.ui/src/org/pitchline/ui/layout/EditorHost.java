package org.pitchline.ui.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.commands.LayoutHost;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.editing.DrawingLinks;
import org.pitchline.dsl.ide.editing.LayoutEdits;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.model.Target;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.SpecQuery;
import org.pitchline.ui.live.SpecSnapshot;
import org.pitchline.ui.live.WorkbenchLanguage;
import org.pitchline.ui.views.EditingContext;

/** Joins the drawing to the editor: gestures become text edits, and selections cross both ways. */
final class EditorHost implements LayoutHost {
  private static final String BEHIND = "The drawing was behind the text. Try again.";

  /** A selection that was made in the drawing, and the text that was selected for it. */
  private record Pick(Target target, Region text) {}

  private final Supplier<Optional<EditingContext>> cursor;
  private final Consumer<String> refusals;
  private Optional<Pick> pick = Optional.empty();

  EditorHost(Supplier<Optional<EditingContext>> cursor, Consumer<String> refusals) {
    this.cursor = cursor;
    this.refusals = refusals;
  }

  /** What the drawing should select for the caret; none if it should stay as it is. */
  Optional<Target> targetAtCaret(EditingContext now) {
    ITextSelection selection = now.selection();
    Region selected = new Region(selection.getOffset(), selection.getLength());
    // Pieces that were worked out share one place in the text, which must not undo the pick of one.
    pick =
        pick.filter(last -> last.text().equals(selected))
            .filter(last -> now.axis().equals(Optional.of(last.target().axis())));
    Optional<SpecSnapshot> snapshot = now.spec().upToDate();
    if (pick.isPresent() || snapshot.isEmpty()) {
      return Optional.empty();
    }
    return DrawingLinks.at(snapshot.get().analysis(), selected.offset())
        .or(() -> now.axis().map(axis -> Target.of(axis, Target.Kind.AXIS)));
  }

  @Override
  public void selected(Target target) {
    pick =
        analysis()
            .flatMap(analysis -> DrawingLinks.regionOf(analysis, target))
            .map(region -> new Pick(target, region));
    pick.map(Pick::text)
        .ifPresent(
            text ->
                cursor.get().orElseThrow().editor().selectAndReveal(text.offset(), text.length()));
  }

  @Override
  public boolean perform(Gesture gesture) {
    EditingContext now = cursor.get().orElseThrow();
    try {
      DocumentEdits.requireWritable(now.editor());
      if (gesture instanceof Gesture.ChangePart) {
        // Whether the listed pieces suit the new part takes another sizing.
        SpecQuery.ask(
            now.spec(),
            analysis -> edits(analysis, gesture),
            edits -> DocumentEdits.applyAndShow(now.editor(), edits),
            refusals);
      } else {
        Analysis drawn = analysis().orElseThrow(() -> new Refusal(BEHIND));
        DocumentEdits.applyAndShow(now.editor(), edits(drawn, gesture));
      }
      return true;
    } catch (Refusal refusal) {
      refusals.accept(refusal.getMessage());
      return false;
    }
  }

  @Override
  public void undo() {
    operate(ITextOperationTarget.UNDO);
  }

  @Override
  public void redo() {
    operate(ITextOperationTarget.REDO);
  }

  @Override
  public List<Double> pieceSizes(String axis) {
    return analysis()
        .map(now -> WorkbenchLanguage.services().pieceSizes(now, axis))
        .orElse(List.of());
  }

  @Override
  public void offerParts(String axis, Consumer<List<PartOffer>> menu) {
    SpecQuery.ask(
        cursor.get().orElseThrow().spec(),
        analysis ->
            WorkbenchLanguage.services().parts(analysis, axis).stream()
                .map(part -> new PartOffer(part.name(), part.remark()))
                .toList(),
        menu::accept,
        reason -> menu.accept(List.of()));
  }

  private static List<TextEdit> edits(Analysis analysis, Gesture gesture) throws Refusal {

    String axis = gesture.axis();
    if (gesture instanceof Gesture.SetStroke drag) {
      return LayoutEdits.of(analysis, axis).setStroke(drag.stroke());
    }
    if (gesture instanceof Gesture.MovePiece drag) {
      return LayoutEdits.of(analysis, axis).movePiece(drag.from(), drag.to());
    }
    if (gesture instanceof Gesture.ResizePiece choice) {
      return LayoutEdits.of(analysis, axis).resizePiece(choice.piece(), choice.size());
    }
    return WorkbenchLanguage.services()
        .changePart(analysis, axis, ((Gesture.ChangePart) gesture).part());
  }

  private Optional<Analysis> analysis() {
    return cursor.get().flatMap(now -> now.spec().upToDate()).map(SpecSnapshot::analysis);
  }

  private void operate(int operation) {
    cursor
        .get()
        .map(now -> now.editor().getAdapter(ITextOperationTarget.class))
        .filter(editor -> editor.canDoOperation(operation))
        .ifPresent(editor -> editor.doOperation(operation));
  }
}
