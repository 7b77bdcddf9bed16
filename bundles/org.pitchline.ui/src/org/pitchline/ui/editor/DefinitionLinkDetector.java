package org.pitchline.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PlatformUI;
import org.pitchline.dsl.ide.navigation.SourcePlace;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.WorkbenchLanguage;

/** Leads from a name to its definition, and from an import or a trace to its file. */
public final class DefinitionLinkDetector extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    int offset = region.getOffset();
    return OpenSpecs.of(viewer.getDocument())
        .flatMap(LiveSpec::upToDate)
        .flatMap(snapshot -> WorkbenchLanguage.services().definition(snapshot.analysis(), offset))
        .map(place -> new IHyperlink[] {new Link(word(viewer.getDocument().get(), offset), place)})
        .orElse(null);
  }

  private static IRegion word(String text, int offset) {
    int start = offset;
    int end = offset;
    while (start > 0 && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Region(start, end - start);
  }

  private record Link(IRegion getHyperlinkRegion, SourcePlace place) implements IHyperlink {
    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      FileOpener.show(
              PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), place.file())
          .ifPresent(
              editor -> editor.selectAndReveal(place.region().offset(), place.region().length()));
    }
  }
}
