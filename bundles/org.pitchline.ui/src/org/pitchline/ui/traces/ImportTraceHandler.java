package org.pitchline.ui.traces;

import java.nio.file.Path;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.ide.editing.TraceEdits;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.files.trace.TraceException;
import org.pitchline.files.trace.TracePreview;
import org.pitchline.ui.editor.SpecHandler;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.SpecQuery;

/** The command Import Trace. */
public final class ImportTraceHandler extends SpecHandler {
  @Override
  protected void change(ITextEditor editor, LiveSpec spec, ITextSelection selection) {
    FileDialogs.trace(editor.getSite().getShell())
        .ifPresent(file -> start(editor, spec, selection.getOffset(), file));
  }

  /** Opens the dialog on a file, and writes its answer into the duty at the caret. */
  public static void start(ITextEditor editor, LiveSpec spec, int caret, Path file) {
    record Start(TraceEdits edits, TracePreview preview) {}
    SpecQuery.ask(
        spec,
        analysis -> new Start(new TraceEdits(analysis, caret), preview(file)),
        start -> {
          String text = spec.document().get();
          var dialog =
              new ImportTraceDialog(editor.getSite().getShell(), start.preview(), start.edits());
          if (dialog.open() != Window.OK) {
            return;
          }
          if (!text.equals(spec.document().get())) {
            throw new Refusal("The text has changed meanwhile. Try again.");
          }
          DocumentEdits.applyAndShow(editor, dialog.edits());
        },
        reason -> refuse(editor, reason));
  }

  private static TracePreview preview(Path file) throws Refusal {
    try {
      return TracePreview.of(file);
    } catch (TraceException fault) {
      throw new Refusal(fault.describe(file.getFileName().toString()));
    }
  }
}
