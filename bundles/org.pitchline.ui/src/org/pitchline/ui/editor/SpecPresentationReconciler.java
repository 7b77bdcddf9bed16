package org.pitchline.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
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
import org.pitchline.ui.style.ThemeColor;

/** Colours the text by the language's own tokens, repainting only those that an edit changed. */
public final class SpecPresentationReconciler extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private IDocument document;
  private List<ColourSpan> spans = List.of();
  private String coloured = "";

  /** Called by the platform. */
  public SpecPresentationReconciler() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    ThemeColor.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
  }

  @Override
  public void setDocument(IDocument document) {
    this.document = document;
  }

  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean ignored) {
    List<ColourSpan> before = spans;
    int growth = document.getLength() - coloured.length();
    scan();
    int most = Math.min(before.size(), spans.size());
    int head = 0;
    while (head < most && same(before.get(head), spans.get(head), 0)) {
      head++;
    }
    int tail = 1;
    while (head + tail <= most
        && same(before.get(before.size() - tail), spans.get(spans.size() - tail), growth)) {
      tail++;
    }
    int start = head == 0 ? 0 : spans.get(head - 1).region().end();
    int end =
        tail == 1 ? document.getLength() : spans.get(spans.size() - tail + 1).region().offset();
    int typedEnd = event.getOffset() + (event.getText() == null ? 0 : event.getText().length());
    start = Math.min(start, event.getOffset());
    return new Region(start, Math.max(end, typedEnd) - start);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    scan();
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

  private void scan() {
    String text = document.get();
    if (!text.equals(coloured)) {
      coloured = text;
      spans = LanguageServices.colouring(text);
    }
  }

  private static boolean same(ColourSpan before, ColourSpan after, int shift) {
    return before.style() == after.style()
        && before.region().offset() + shift == after.region().offset()
        && before.region().length() == after.region().length();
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
}
