package org.pitchline.ui.editor;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.LiveSpec;

/** The command Format. */
public final class FormatHandler extends SpecHandler {
  @Override
  protected void change(ITextEditor editor, LiveSpec spec, ITextSelection selection)
      throws Refusal {
    DocumentEdits.apply(spec.document(), LanguageServices.format(spec.document().get()));
  }
}
