package org.pitchline.ui.live;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;

/** The one way in which the workbench changes a user's text. */
public final class DocumentEdits {
  private DocumentEdits() {}

  /** Makes edits, worked out against the present text, as one step of the editor's undo history. */
  public static void apply(IDocument document, List<TextEdit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    for (TextEdit edit : edits) {
      all.addChild(
          new ReplaceEdit(edit.region().offset(), edit.region().length(), edit.replacement()));
    }
    IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    history.commit();
    history.beginCompoundChange();
    try {
      all.apply(document, 0);
    } catch (BadLocationException e) {
      throw new IllegalStateException("An edit lies outside the text that it was made for", e);
    } finally {
      history.endCompoundChange();
    }
  }

  /** Makes edits in an editor, and selects what the last of them wrote. */
  public static void applyAndShow(ITextEditor editor, List<TextEdit> edits) {
    apply(editor.getDocumentProvider().getDocument(editor.getEditorInput()), edits);
    int growth = edits.stream().mapToInt(e -> e.replacement().length() - e.region().length()).sum();
    edits.stream()
        .max(Comparator.comparingInt(edit -> edit.region().offset()))
        .ifPresent(
            last -> {
              int length = last.replacement().length();
              editor.selectAndReveal(last.region().end() + growth - length, length);
            });
  }

  /** Refuses to change a read-only file, unless the user agrees to make it writable. */
  public static void requireWritable(ITextEditor editor) throws Refusal {
    if (editor instanceof ITextEditorExtension2 checked && !checked.validateEditorInputState()) {
      throw new Refusal(editor.getTitle() + " is read-only. Use Save As to work on a copy.");
    }
  }
}
