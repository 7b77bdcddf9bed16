package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ISynchronizable;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.ui.editor.DefinitionLinkDetector;
import org.pitchline.ui.editor.QuickAssistProcessor;
import org.pitchline.ui.editor.SpecHover;
import org.pitchline.ui.editor.VerdictMinings;
import org.pitchline.ui.layout.LayoutView;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.SpecQuery;
import org.pitchline.ui.style.ThemeColor;

/**
 * The UI thread neither analyses nor waits. Holding all jobs back stands in for a slow analysis.
 */
class ResponsivenessTest extends WorkbenchCase {
  @Test
  void theEditorAndTheDrawingAnswerWhileTheAnalysisIsBehind() throws Exception {
    EditorDriver editor = open(GANTRY);
    LiveSpec spec = editor.spec();
    var drawing = view(LayoutView.ID, LayoutView.class).viewer();
    var before = spec.analysed();
    Job.getJobManager().suspend();
    try {
      typeWithoutWaiting(editor, "300", "4500");
      int part = editor.offsetOf("CRA1610A");

      new SpecHover().getHoverInfo2(editor.viewer(), new Region(part, 0));
      new DefinitionLinkDetector().detectHyperlinks(editor.viewer(), new Region(part, 0), false);
      var fixes = new QuickAssistProcessor();
      fixes.computeQuickAssistProposals(new TextInvocationContext(editor.viewer(), part, 0));
      drawing.commandFor(new Gesture.SetStroke("x", 6000)).execute();

      assertTrue(fixes.getErrorMessage().contains("still being sized"));
      assertFalse(new VerdictMinings().provideCodeMinings(editor.viewer(), null).isDone());
      assertEquals(GANTRY.replace("300", "4500"), editor.text());
      assertEquals(
          ThemeColor.PART.color(),
          editor.viewer().getTextWidget().getStyleRangeAtOffset(part + 7).foreground);
      assertSame(before.orElseThrow(), spec.analysed().orElseThrow(), "Nothing was analysed");
    } finally {
      Job.getJobManager().resume();
    }
    assertTrue(editor.analysed().errors().contains("peak_force"));
  }

  @Test
  void aNewerEditCancelsTheAnalysisThatIsUnderWay() throws Exception {
    EditorDriver editor = open(GANTRY);
    List<String> published = new ArrayList<>();
    Runnable listener = () -> published.add(editor.spec().latest().orElseThrow().text());
    editor.spec().addListener(listener);

    // The analysis has begun, and is held where it reads the text, when the second edit comes.
    synchronized (((ISynchronizable) editor.spec().document()).getLockObject()) {
      typeWithoutWaiting(editor, "300", "310");
      while (!analysisIsHeld()) {
        Thread.onSpinWait();
      }
      typeWithoutWaiting(editor, "310", "320");
    }
    editor.analysed();

    editor.spec().removeListener(listener);
    assertEquals(List.of(editor.text()), published);
  }

  @Test
  void aQueryRunsInTheBackgroundAndIsDroppedIfTheTextChanges() throws Exception {
    EditorDriver editor = open(GANTRY);
    List<String> said = new ArrayList<>();
    SpecQuery.Work<String> where = analysis -> Display.getCurrent() == null ? "job" : "UI";

    SpecQuery.ask(editor.spec(), where, said::add, said::add);
    Ui.awaitQueries();
    SpecQuery.ask(editor.spec(), where, said::add, said::add);
    typeWithoutWaiting(editor, "300", "310");
    Ui.awaitQueries();

    assertEquals(List.of("job", "The text has changed meanwhile. Try again."), said);
  }

  private static boolean analysisIsHeld() {
    return Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getName().equals("Sizing axes"))
        .flatMap(job -> Stream.ofNullable(job.getThread()))
        .anyMatch(thread -> thread.getState() == Thread.State.BLOCKED);
  }

  private static void typeWithoutWaiting(EditorDriver editor, String words, String replacement) {
    editor
        .viewer()
        .getTextWidget()
        .replaceTextRange(editor.offsetOf(words), words.length(), replacement);
  }
}
