package org.pitchline.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** Indents after an opening brace, and steps back for a closing one. */
public final class BraceIndentStrategy extends DefaultIndentLineAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.length != 0 || command.text == null) {
      return;
    }
    String before = lineBefore(document, command.offset);
    if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
      super.customizeDocumentCommand(document, command);
      command.text += before.stripTrailing().endsWith("{") ? STEP : "";
    } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length = STEP.length();
    }
  }

  private static String lineBefore(IDocument document, int offset) {
    try {
      int start = document.getLineInformationOfOffset(offset).getOffset();
      return document.get(start, offset - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException("Typed outside the text", e);
    }
  }
}
