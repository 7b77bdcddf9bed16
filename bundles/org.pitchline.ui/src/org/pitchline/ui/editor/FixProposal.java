package org.pitchline.ui.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.style.Icon;

/**
 * A quick fix, as the editor's list, a problem's hover and the Problems view offer it.
 *
 * @param text the text that the fix was made for; in any other it does nothing
 */
record FixProposal(IDocument document, String text, Fix fix)
    implements ICompletionProposal, IMarkerResolution2 {
  @Override
  public void apply(IDocument ignored) {
    if (text.equals(document.get())) {
      DocumentEdits.apply(document, fix.edits());
    }
  }

  @Override
  public void run(IMarker marker) {
    apply(document);
  }

  @Override
  public String getDisplayString() {
    return fix.title();
  }

  @Override
  public String getLabel() {
    return fix.title();
  }

  @Override
  public Image getImage() {
    return Icon.FIX.image();
  }

  @Override
  public Point getSelection(IDocument ignored) {
    return null;
  }

  @Override
  public String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public String getDescription() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }
}
