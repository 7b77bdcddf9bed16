package org.pitchline.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.sizing.Unchecked;
import org.pitchline.dsl.ide.hover.Descriptions;
import org.pitchline.ui.style.Icon;
import org.pitchline.ui.style.MarkdownRenderer;
import org.pitchline.ui.style.ThemeColor;
import org.pitchline.ui.views.DetailsPane;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.FollowingView;
import org.pitchline.ui.views.NoticeBar;
import org.pitchline.ui.views.RowTable;

/**
 * The checks and results of the axis at the caret, with their working and assumptions. While its
 * input is wrong, the last figures stay in grey, without their verdicts.
 */
public final class ResultsView extends FollowingView {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.results";

  private RowTable<ResultRow> table;
  private DetailsPane details;
  private NoticeBar notice;
  private HeadroomBar headroom;
  private Sizing shown;
  private boolean outOfDate;

  @Override
  protected Control createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(sash);
    table = new RowTable<>(sash, ResultRow.class, SWT.MULTI);
    table.add("Result", 33, SWT.LEAD, ResultRow::label, row -> outOfDate ? null : icon(row));
    table.add("Value", 23, SWT.TRAIL, ResultRow::value);
    table.add("Limit", 20, SWT.TRAIL, ResultRow::limit);
    table.add("Used", 12, SWT.TRAIL, ResultRow::percent);
    table.add("", 14, SWT.LEAD, row -> "");
    table.offerCopy(getViewSite());
    Table widget = table.viewer().getTable();
    widget.addListener(
        SWT.PaintItem, new UtilisationBars(widget.getColumnCount() - 1, () -> outOfDate));
    ThemeColor.onChange(widget, widget::redraw);
    table.viewer().addSelectionChangedListener(event -> explain());
    details = new DetailsPane(sash);
    table.shareWidthOf(sash);
    notice = new NoticeBar(body);
    headroom = new HeadroomBar(body, getSite(), notice, this::explain);
    return body;
  }

  @Override
  protected void show(EditingContext cursor) {
    Sizing sizing = cursor.lastSizing().orElse(null);
    notice.show(cursor.whyOutOfDate());
    headroom.follow(cursor);
    if (sizing == null) {
      forget(cursor.whyNotSized());
    } else if (sizing != shown || outOfDate != cursor.sizing().isEmpty()) {
      Optional<String> selected = table.selected().map(ResultRow::label);
      shown = sizing;
      outOfDate = cursor.sizing().isEmpty();
      List<ResultRow> rows = ResultRow.of(sizing);
      Table widget = table.viewer().getTable();
      widget
          .getColumn(0)
          .setText(sizing.name() + ": " + (outOfDate ? "out of date" : sizing.status().id()));
      table.show(rows);
      for (TableItem item : widget.getItems()) {
        item.setForeground(outOfDate ? ThemeColor.FAINT.color() : null);
      }
      rows.stream()
          .filter(row -> selected.equals(Optional.of(row.label())))
          .findFirst()
          .ifPresent(row -> table.viewer().setSelection(new StructuredSelection(row), false));
      explain();
      showContent();
    }
  }

  @Override
  protected void showNothing() {
    forget("Open a specification to see its results.");
    headroom.forget();
    table.viewer().setInput(List.of());
  }

  private void forget(String reason) {
    shown = null;
    showReason(reason);
  }

  private void explain() {
    if (shown == null) {
      return;
    }
    StringBuilder text =
        new StringBuilder(
            table.selected().map(this::working).orElse("Select a row to see its working."));
    if (table.selected().isEmpty() && !headroom.explanation().isEmpty()) {
      text.append("\n\n**Headroom**").append(headroom.explanation());
    }
    if (!Unchecked.of(shown).isEmpty()) {
      text.append("\n\n**Not checked**\n\n")
          .append(MarkdownRenderer.escape(Unchecked.sentence(shown)));
    }
    if (!shown.assumptions().isEmpty()) {
      text.append("\n\n**Assumed**");
      shown
          .assumptions()
          .forEach(assumed -> text.append("\n- ").append(MarkdownRenderer.escape(assumed)));
    }
    details.show(text.toString());
  }

  private String working(ResultRow row) {
    StringBuilder text =
        new StringBuilder(
            row.result().map(Descriptions::of).orElse("**" + row.label() + "**").strip());
    row.check().stream()
        .flatMap(
            check ->
                shown.findings().stream()
                    .filter(
                        each ->
                            each.code().equals(check.id()) && each.place().equals(check.place())))
        .forEach(finding -> text.append("\n\n").append(MarkdownRenderer.escape(finding.message())));
    if (row.check().filter(check -> check.usersLimit() && !check.required()).isPresent()) {
      text.append("\n\nThe limit is your own figure, not the vendor's.");
    }
    return text.toString();
  }

  private static Image icon(ResultRow row) {
    return row.status().map(Icon::of).map(Icon::image).orElse(null);
  }
}
