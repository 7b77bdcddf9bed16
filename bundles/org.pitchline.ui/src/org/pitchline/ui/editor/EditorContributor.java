package org.pitchline.ui.editor;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.LinkedFiles;

/** Sets up each editor of a specification the first time that it is used. */
public final class EditorContributor extends TextEditorActionContributor {
  private static final String KEYS = "org.pitchline.ui.editing";

  private final Set<IEditorPart> known = Collections.newSetFromMap(new WeakHashMap<>());

  @Override
  public void setActiveEditor(IEditorPart editor) {
    super.setActiveEditor(editor);
    if (editor != null && known.add(editor)) {
      editor.getSite().getService(IContextService.class).activateContext(KEYS);
      if (!(editor.getEditorInput() instanceof IFileEditorInput)) {
        editor.getSite().getShell().getDisplay().asyncExec(() -> reopenLinked(editor));
      }
    }
  }

  /** An IDE opens a file outside its projects in a way that can carry no problem markers. */
  private void reopenLinked(IEditorPart editor) {
    IWorkbenchPage page = getPage();
    LinkedFiles.pathOf(editor.getEditorInput())
        .flatMap(file -> FileOpener.show(page, file))
        .ifPresent(linked -> page.closeEditor(editor, true));
  }
}
