package org.pitchline.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.structure.ColourSpan;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.style.ThemeColor;

/**
 * Colours the text by the roles of its words. Those take a parse, so they come with the analysis;
 * until then the colours move with the text. Only what has changed is painted again.
 */
public final class SpecPresentationReconciler extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private final Runnable analysed = this::takeColours;
  private final IDocumentListener typing = new Typing();
  private ITextViewer viewer;
  private IDocument document;
  private Optional<LiveSpec> spec = Optional.empty();
  private List<ColourSpan> spans = List.of();

  /** Called by the platform. */
  public SpecPresentationReconciler() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    super.install(viewer);
    ThemeColor.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
  }

  @Override
  public void uninstall() {
    setDocument(null);
    super.uninstall();
  }

  @Override
  public void setDocument(IDocument shown) {
    if (shown == document) {
      return;
    }
    spec.ifPresent(
        old -> {
          old.removeListener(analysed);
          old.document().removeDocumentListener(typing);
        });
    document = shown;
    spec = OpenSpecs.of(shown);
    spec.ifPresent(
        live -> {
          live.addListener(analysed);
          live.document().addDocumentListener(typing);
        });
    spans = spec.isPresent() ? analysedColours().orElse(List.of()) : parsedColours();
  }

  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean ignored) {
    if (spec.isEmpty()) {
      spans = parsedColours();
      return partition;
    }
    return new Region(event.getOffset(), typedLength(event));
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int end = damage.getOffset() + damage.getLength();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (ColourSpan span : spans) {
      int from = Math.max(span.region().offset(), damage.getOffset());
      int to = Math.min(span.region().end(), end);
      if (from < to) {
        presentation.addStyleRange(style(span.style(), from, to - from));
      }
    }
  }

  private void takeColours() {
    List<ColourSpan> before = spans;
    spans = analysedColours().orElse(before);
    if (viewer instanceof ITextViewerExtension2 partial) {
      ColourSpans.difference(before, spans)
          .ifPresent(stale -> partial.invalidateTextPresentation(stale.offset(), stale.length()));
    }
  }

  private Optional<List<ColourSpan>> analysedColours() {
    return spec.flatMap(LiveSpec::upToDate).map(snapshot -> snapshot.markup().colours());
  }

  /** A text that is no file, such as an old revision in an IDE, is not analysed. */
  private List<ColourSpan> parsedColours() {
    return document == null ? List.of() : LanguageServices.colouring(document.get());
  }

  private static StyleRange style(ColourSpan.Style style, int offset, int length) {
    ThemeColor hue =
        switch (style) {
          case KEYWORD, PROPERTY -> ThemeColor.KEYWORD;
          case NAME -> ThemeColor.INK;
          case NUMBER, UNIT -> ThemeColor.NUMBER;
          case CHOICE, PART -> ThemeColor.PART;
          case STRING -> ThemeColor.STRING;
          case COMMENT -> ThemeColor.COMMENT;
        };
    boolean bold = style == ColourSpan.Style.KEYWORD || style == ColourSpan.Style.NAME;
    return new StyleRange(offset, length, hue.color(), null, bold ? SWT.BOLD : SWT.NORMAL);
  }

  private static int typedLength(DocumentEvent event) {
    return event.getText() == null ? 0 : event.getText().length();
  }

  /**
   * Moves the colours with each edit. {@link #getDamageRegion} cannot do that, because the platform
   * also calls it with a made-up edit whenever a stretch is to be painted again.
   */
  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      spans =
          ColourSpans.afterEdit(spans, event.getOffset(), event.getLength(), typedLength(event));
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      // The viewer may hear of the edit first, so the colours have moved already.
    }
  }
}
