package org.pitchline.ui.editor;

import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.pitchline.ui.style.MarkdownRenderer;
import org.pitchline.ui.style.ProseText;

/** The window of a hover, or of the notes beside a suggestion. */
final class MarkdownPopup extends AbstractInformationControl
    implements IInformationControlExtension2 {
  static final IInformationControlCreator CREATOR = MarkdownPopup::new;

  private static final int WIDEST = 680;

  private StyledText text;

  private MarkdownPopup(Shell parent) {
    super(parent, true);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    text = ProseText.create(parent);
    text.setFont(JFaceResources.getDialogFont());
    text.setForeground(JFaceColors.getInformationViewerForegroundColor(parent.getDisplay()));
    text.setBackground(JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
  }

  @Override
  public void setInput(Object markdown) {
    MarkdownRenderer.show(text, markdown.toString());
  }

  @Override
  public void setInformation(String markdown) {
    setInput(markdown);
  }

  @Override
  public boolean hasContents() {
    return text.getCharCount() > 0;
  }

  @Override
  public Point computeSizeHint() {
    int width = Math.min(WIDEST, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    return getShell().computeSize(width, SWT.DEFAULT);
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return CREATOR;
  }
}
