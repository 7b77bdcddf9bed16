package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.pitchline.ui.editor.SpecContentAssistProcessor;
import org.pitchline.ui.editor.SpecHover;
import org.pitchline.ui.editor.VerdictMinings;
import org.pitchline.ui.style.ThemeColor;

/** What the editor shows and offers while the user reads and types. */
class EditorTest extends WorkbenchCase {
  @Test
  void wordsAreColouredByWhatTheyAre() throws Exception {
    EditorDriver editor = open(GANTRY);
    assertEquals(ThemeColor.KEYWORD.color(), colourOf(editor, "mass"));
    assertEquals(ThemeColor.NUMBER.color(), colourOf(editor, "300"));
    assertEquals(ThemeColor.COMMENT.color(), colourOf(editor, "with the work"));
    assertEquals(ThemeColor.PART.color(), colourOf(editor, "CRA1610A"));
  }

  @Test
  void anEditRecoloursTheLinesAfterIt() throws Exception {
    EditorDriver editor = open(GANTRY + "// */\n");
    editor.type("let ramp", "/* let ramp");
    assertEquals(ThemeColor.COMMENT.color(), colourOf(editor, "CRA1610A"));
    editor.type("/* ", "");
    assertEquals(ThemeColor.PART.color(), colourOf(editor, "CRA1610A"));
  }

  @Test
  void aPartIsSuggestedWithItsUtilisationAndMayBeTypedOnInto() throws Exception {
    EditorDriver editor = open(GANTRY.replace("Kamo.CRA1610A", "Kamo."));
    int caret = editor.offsetOf("Kamo.") + "Kamo.".length();
    ICompletionProposal part = suggestion(editor, caret, "CRA1610A");
    assertTrue(part.getDisplayString().contains("78 %"), part.getDisplayString());

    editor.type("Kamo.", "Kamo.cra1");
    var narrowed = (ICompletionProposalExtension2) part;
    assertTrue(narrowed.validate(editor.spec().document(), caret + 4, null));
    narrowed.apply(editor.viewer(), '\n', SWT.NONE, caret + 4);

    assertEquals(GANTRY, editor.text());
  }

  @Test
  void propertiesUnitsAndNamesAreSuggested() throws Exception {
    EditorDriver editor = open(GANTRY);
    suggestion(editor, editor.offsetOf("friction"), "incline");
    suggestion(editor, editor.offsetOf("kg //"), "lb");
    suggestion(editor, editor.offsetOf("ramp }"), "ramp");
  }

  @Test
  void hoverShowsAPartsRatings() throws Exception {
    EditorDriver editor = open(GANTRY);
    SpecHover hover = new SpecHover();
    var region = hover.getHoverRegion(editor.viewer(), editor.offsetOf("CRA1610A"));
    String shown = hover.getHoverInfo2(editor.viewer(), region);
    assertTrue(shown.contains("1700 N"), shown);
  }

  @Test
  void eachAxisHasItsVerdictInline() throws Exception {
    EditorDriver editor = open(GANTRY + TABLE);
    Ui.awaitEquals(2, () -> editor.annotations(AbstractInlinedAnnotation.class).size());
    String verdict =
        new VerdictMinings().provideCodeMinings(editor.viewer(), null).get().get(0).getLabel();
    assertTrue(verdict.contains("78 % of peak"), verdict);
    editor.type(TABLE, "");
    Ui.awaitEquals(1, () -> editor.annotations(AbstractInlinedAnnotation.class).size());
  }

  @Test
  void aVerdictTooLongForItsLineGoesOnBesideTheNext() throws Exception {
    String name = "a_name_that_leaves_little_room_on_the_line";
    EditorDriver editor = open(GANTRY.replace("axis x", "axis " + name));

    List<String> pieces =
        new VerdictMinings()
            .provideCodeMinings(editor.viewer(), null).get().stream()
                .map(mining -> mining.getLabel().strip())
                .toList();

    assertTrue(pieces.size() > 1, pieces.toString());
    String whole = editor.spec().latest().orElseThrow().markup().verdicts().get(0).text();
    assertEquals(whole, String.join(" ", pieces));
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsBackToIt() throws Exception {
    EditorDriver editor = open(GANTRY);
    Tree outline = Ui.all(view(IPageLayout.ID_OUTLINE), Tree.class).get(0);
    editor.type("let ramp", TABLE + "let ramp");
    TreeItem table =
        Arrays.stream(outline.getItems())
            .filter(item -> item.getText().startsWith("table"))
            .findAny()
            .orElseThrow();

    outline.setSelection(table);
    Event click = new Event();
    click.item = table;
    outline.notifyListeners(SWT.Selection, click);

    assertEquals("table", editor.selected());
  }

  @Test
  void aFoldedBlockStaysFoldedThroughAnEdit() throws Exception {
    EditorDriver editor = open(GANTRY + TABLE);
    ProjectionAnnotationModel folds = editor.viewer().getProjectionAnnotationModel();
    Ui.awaitEquals(4, () -> annotations(folds).size());
    int start = editor.offsetOf("rotary axis");
    ProjectionAnnotation table =
        (ProjectionAnnotation)
            annotations(folds).stream()
                .filter(fold -> folds.getPosition(fold).getOffset() == start)
                .findAny()
                .orElseThrow();

    folds.collapse(table);
    editor.type("300 kg", "30 kg");

    assertFalse(editor.viewer().getTextWidget().getText().contains("inertia"));
  }

  @Test
  void aNewLineAfterABraceIsIndented() throws Exception {
    EditorDriver editor = open("duty d {");
    var widget = editor.viewer().getTextWidget();
    widget.setCaretOffset(widget.getCharCount());
    for (String typed : List.of("\n", "dwell 1 s", "\n", "}")) {
      widget.replaceTextRange(widget.getCharCount(), 0, typed);
    }
    assertEquals("duty d {\n  dwell 1 s\n}", editor.text());
  }

  private static List<Annotation> annotations(ProjectionAnnotationModel model) {
    List<Annotation> all = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(all::add);
    return all;
  }

  private static Color colourOf(EditorDriver editor, String word) {
    StyleRange style = editor.viewer().getTextWidget().getStyleRangeAtOffset(editor.offsetOf(word));
    return style == null ? null : style.foreground;
  }

  private static ICompletionProposal suggestion(EditorDriver editor, int caret, String word) {
    List<ICompletionProposal> all =
        List.of(
            new SpecContentAssistProcessor().computeCompletionProposals(editor.viewer(), caret));
    return all.stream()
        .filter(each -> each.getDisplayString().split(" ")[0].endsWith(word))
        .findFirst()
        .orElseThrow(() -> new AssertionError(word + " is not suggested"));
  }
}
