package org.pitchline.ui.editor;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.pitchline.dsl.ide.completion.Completion;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.style.Icon;

/** One line of the completion list. It stays in the list while what is typed still fits it. */
final class SpecProposal
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final Completion completion;
  private final Region word;
  private final int askedAt;
  private final ProposalListWidth listWidth;

  SpecProposal(Completion completion, int askedAt, ProposalListWidth listWidth) {
    this.listWidth = listWidth;
    this.completion = completion;
    this.word = completion.edit().region();
    this.askedAt = askedAt;
  }

  @Override
  public void apply(IDocument document) {
    replace(document, askedAt);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    replace(viewer.getDocument(), caret);
  }

  private void replace(IDocument document, int caret) {
    Region typed = Region.between(word.offset(), word.end() + caret - askedAt);
    DocumentEdits.apply(document, List.of(new TextEdit(typed, completion.edit().replacement())));
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    try {
      String typed = document.get(word.offset(), caret - word.offset()).toLowerCase(Locale.ROOT);
      return caret == askedAt || completion.label().toLowerCase(Locale.ROOT).contains(typed);
    } catch (BadLocationException beforeTheWord) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(word.offset() + completion.caret(), 0);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return line(completion);
  }

  static StyledString line(Completion completion) {
    return new StyledString(completion.label())
        .append("   " + completion.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    Icon icon =
        switch (completion.kind()) {
          case Keyword, Property -> Icon.PROPERTY;
          case Unit -> Icon.UNIT;
          case Class -> Icon.PART;
          case File -> Icon.FILE;
          default -> Icon.VALUE;
        };
    return icon.image();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return completion.documentation().isBlank() ? null : completion.documentation();
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return MarkdownPopup.CREATOR;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int caret) {
    return completion.label();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int caret) {
    return word.offset();
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // This is the only call that a proposal gets on the UI thread while its list is open.
    StyledText text = viewer.getTextWidget();
    text.getDisplay()
        .asyncExec(
            () -> {
              if (!text.isDisposed()) {
                listWidth.applyOver(text);
              }
            });
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // Nothing is previewed.
  }
}
