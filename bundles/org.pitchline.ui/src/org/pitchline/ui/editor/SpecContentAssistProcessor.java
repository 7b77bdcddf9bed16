package org.pitchline.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessorExtension;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.pitchline.dsl.ide.completion.Completion;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.WorkbenchLanguage;

/** Completes properties, units, names and parts. The editor calls it off the UI thread. */
public final class SpecContentAssistProcessor implements IContentAssistProcessorExtension {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    List<Completion> completions =
        OpenSpecs.of(viewer.getDocument())
            .filter(spec -> offset <= spec.document().getLength())
            .map(
                spec ->
                    WorkbenchLanguage.services()
                        .complete(spec.path(), spec.document().get(), offset))
            .orElse(List.of());
    var width =
        ProposalListWidth.of(
            completions.stream().map(each -> SpecProposal.line(each).getString()).toList());
    return completions.stream()
        .map(completion -> new SpecProposal(completion, offset, width))
        .toArray(ICompletionProposal[]::new);
  }

  /** The list opens by itself after a vendor's dot, but not after a decimal point. */
  @Override
  public boolean isCompletionProposalAutoActivation(char typed, ITextViewer viewer, int offset) {
    try {
      return typed == '.' && Character.isLetter(viewer.getDocument().getChar(offset - 1));
    } catch (BadLocationException atTheStart) {
      return false;
    }
  }

  @Override
  public boolean isContextInformationAutoActivation(char typed, ITextViewer viewer, int offset) {
    return false;
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
