package org.pitchline.ui.editor;

import java.util.List;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.dsl.source.Region;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.SpecSnapshot;

/**
 * Offers the fixes for the caret's whole line. Those of a problem right under the caret are left
 * out, because the editor gets them from {@link MarkerResolutions}.
 */
public final class QuickAssistProcessor implements IQuickAssistProcessor {
  private String errorMessage;

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    errorMessage = null;
    Region selection = new Region(context.getOffset(), Math.max(0, context.getLength()));
    return OpenSpecs.of(context.getSourceViewer().getDocument())
        .map(spec -> proposals(spec, selection))
        .orElse(List.of())
        .toArray(ICompletionProposal[]::new);
  }

  private List<FixProposal> proposals(LiveSpec spec, Region selection) {
    SpecSnapshot snapshot = spec.upToDate().orElse(null);
    if (snapshot == null) {
      errorMessage = "The text is still being sized. Try again in a moment.";
      return List.of();
    }
    return snapshot.fixesOnLine(snapshot.analysis().source().line(selection.offset())).stream()
        .filter(fix -> !mendsProblemAt(fix, selection))
        .map(fix -> new FixProposal(spec.document(), snapshot.text(), fix.fix()))
        .toList();
  }

  private static boolean mendsProblemAt(QuickFix fix, Region selection) {
    return fix.mends()
        .filter(problem -> problem.region().touches(selection.offset()))
        .filter(problem -> problem.region().touches(selection.end()))
        .isPresent();
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return errorMessage;
  }
}
