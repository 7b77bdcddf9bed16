package org.pitchline.ui.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.pitchline.ui.live.OpenSpecs;

/** Gives the editor of a specification its page in the Outline view. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object part, Class<T> type) {
    return part instanceof ITextEditor editor
        ? OpenSpecs.of(editor).map(spec -> type.cast(new OutlinePage(editor, spec))).orElse(null)
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
