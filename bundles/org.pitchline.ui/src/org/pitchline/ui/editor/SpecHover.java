package org.pitchline.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.pitchline.dsl.ide.hover.Hover;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.WorkbenchLanguage;

/** Shows a part's data or a result's working under the mouse. */
public final class SpecHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** Asked on the UI thread, so it leaves the analysis to {@link #getHoverInfo2}. */
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return OpenSpecs.of(viewer.getDocument())
        .flatMap(spec -> spec.upToDate())
        .flatMap(snapshot -> WorkbenchLanguage.services().hover(snapshot.analysis(), offset))
        .map(hover -> new Region(hover.region().offset(), hover.region().length()))
        .orElse(new Region(offset, 0));
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    Optional<Hover> hover =
        OpenSpecs.of(viewer.getDocument())
            .flatMap(
                spec ->
                    WorkbenchLanguage.services().hover(spec.now().analysis(), region.getOffset()));
    return hover.map(Hover::markdown).orElse(null);
  }

  @Deprecated
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return MarkdownPopup.CREATOR;
  }
}
