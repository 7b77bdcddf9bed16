package org.pitchline.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.navigation.FileEdits;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.SpecQuery;
import org.pitchline.ui.live.WorkbenchLanguage;

/** The command Rename. Other files that it changes are opened and left unsaved, to be looked at. */
public final class RenameHandler extends SpecHandler {
  @Override
  protected void change(ITextEditor editor, LiveSpec spec, ITextSelection selection) {
    int offset = selection.getOffset();
    SpecQuery.ask(
        spec,
        analysis -> analysis,
        analysis -> askForName(editor, spec, analysis, offset),
        reason -> refuse(editor, reason));
  }

  private static void askForName(ITextEditor editor, LiveSpec spec, Analysis analysis, int offset)
      throws Refusal {
    String name =
        analysis.source().text(WorkbenchLanguage.services().renameTarget(analysis, offset));
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name for " + name + ":",
            name,
            typed -> typed.equals(name) ? "" : objection(analysis, offset, typed.strip()));
    if (dialog.open() == Window.OK) {
      IWorkbenchPage page = editor.getSite().getPage();
      String newName = dialog.getValue().strip();
      Neighbours neighbours = Neighbours.of(page, spec);
      SpecQuery.ask(
          spec,
          now -> WorkbenchLanguage.services().rename(analysis, offset, newName, neighbours.files()),
          changes -> {
            apply(page, changes);
            page.activate(editor);
          },
          reason -> refuse(editor, reason));
    }
  }

  private static String objection(Analysis analysis, int offset, String name) {
    try {
      WorkbenchLanguage.services().rename(analysis, offset, name, List.of());
      return null;
    } catch (Refusal refusal) {
      return refusal.getMessage();
    }
  }

  /** Changes every file or none. */
  private static void apply(IWorkbenchPage page, List<FileEdits> changes) throws Refusal {
    Map<IDocument, List<TextEdit>> edits = new LinkedHashMap<>();
    for (FileEdits change : changes) {
      Path file = change.source().file();
      try {
        ITextEditor editor = FileOpener.open(page, file);
        DocumentEdits.requireWritable(editor);
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        if (!document.get().equals(change.source().text())) {
          throw new Refusal(file.getFileName() + " has changed meanwhile. Rename again.");
        }
        edits.put(document, change.edits());
      } catch (CoreException e) {
        throw new Refusal(e.getMessage());
      }
    }
    edits.forEach(DocumentEdits::apply);
  }
}
