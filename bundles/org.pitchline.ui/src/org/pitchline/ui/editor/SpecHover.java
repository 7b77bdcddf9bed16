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
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.WorkbenchLanguage;

/** Shows a part's data or a result's working under the mouse. */
public final class SpecHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return hover(viewer, offset)
        .map(hover -> new Region(hover.region().offset(), hover.region().length()))
        .orElse(new Region(offset, 0));
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return hover(viewer, region.getOffset()).map(Hover::markdown).orElse(null);
  }

  private static Optional<Hover> hover(ITextViewer viewer, int offset) {
    return OpenSpecs.of(viewer.getDocument())
        .flatMap(LiveSpec::upToDate)
        .flatMap(snapshot -> WorkbenchLanguage.services().hover(snapshot.analysis(), offset));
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
