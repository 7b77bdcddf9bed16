package org.pitchline.ui.live;

import java.util.Collection;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.ide.structure.ColourSpan;

/** What the editor shows of a text's structure. It is worked out off the UI thread. */
public record EditorMarkup(
    List<ColourSpan> colours,
    Collection<FoldingRange> folds,
    List<InlineVerdict> verdicts,
    List<DocumentSymbol> outline) {
  static EditorMarkup of(Analysis analysis) {
    return new EditorMarkup(
        LanguageServices.colouring(analysis),
        LanguageServices.folding(analysis),
        WorkbenchLanguage.services().verdicts(analysis),
        WorkbenchLanguage.services().outline(analysis));
  }
}
