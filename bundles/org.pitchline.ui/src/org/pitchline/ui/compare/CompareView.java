package org.pitchline.ui.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.ide.drives.DriveColumn;
import org.pitchline.dsl.ide.drives.DriveOffer;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.ui.style.Icon;
import org.pitchline.ui.style.ThemeColor;
import org.pitchline.ui.views.AxisQuery;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.FollowingView;
import org.pitchline.ui.views.NoticeBar;
import org.pitchline.ui.views.RowTable;

/** The best whole drives for the axis at the caret, to sort and to write into the text. */
public final class CompareView extends FollowingView
    implements AxisQuery.Listener<List<DriveOffer>> {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.compare";

  private static final int USE_COLUMN = 0;

  private RowTable<DriveOffer> table;
  private NoticeBar notice;
  private AxisQuery<List<DriveOffer>> query;
  private List<DriveOffer> offers = List.of();
  private Optional<DriveColumn> sortedBy = Optional.empty();
  private boolean descending;
  private boolean outOfDate = true;

  @Override
  protected Control createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    table = new RowTable<>(body, DriveOffer.class, SWT.MULTI);
    Table widget = table.viewer().getTable();
    table.add(
        "", 1, SWT.LEAD, CompareView::action, offer -> Icon.of(offer.drive().status()).image());
    widget.getColumn(USE_COLUMN).addListener(SWT.Selection, event -> sortBy(Optional.empty()));
    for (DriveColumn column : DriveColumn.values()) {
      int alignment = column.isNumeric() ? SWT.TRAIL : SWT.LEAD;
      table.add(column.title(), 1, alignment, offer -> column.text(offer.drive()));
      widgetOf(column).addListener(SWT.Selection, event -> sortBy(Optional.of(column)));
    }
    table.offerCopy(getViewSite());
    widget.addListener(SWT.MouseDown, this::clicked);
    table.viewer().addOpenListener(event -> table.selected().ifPresent(this::use));
    ThemeColor.onChange(widget, this::colour);
    notice = new NoticeBar(body);
    query =
        new AxisQuery<>(
            getSite(), (analysis, axis, cancelled) -> DriveOffer.allFor(analysis, axis), this);
    body.addDisposeListener(event -> query.dispose());
    return body;
  }

  @Override
  protected void show(EditingContext cursor) {
    query.follow(cursor);
    if (cursor.sizing().isEmpty()) {
      refused(cursor.whyNotSized());
    } else if (outOfDate && offers.isEmpty()) {
      showReason("Comparing drives…");
    }
  }

  @Override
  protected void showNothing() {
    query.forget();
    refused("Open a specification to compare drives for its axes.");
  }

  @Override
  public void outdated() {
    outOfDate = true;
    colour();
  }

  @Override
  public void answered(String axis, List<DriveOffer> answer) {
    offers = answer;
    outOfDate = false;
    table.viewer().getTable().getColumn(USE_COLUMN).setText(axis);
    notice.show(
        answer.stream().allMatch(offer -> offer.drive().status() == Status.FAIL)
            ? "No drive of the catalogue passes on " + axis + ". Problems says what is in the way."
            : "");
    fill();
    showContent();
  }

  @Override
  public void refused(String reason) {
    offers = List.of();
    outOfDate = false;
    fill();
    showReason(reason);
  }

  /** A second click reverses the order. Without a column, the best drive comes first. */
  private void sortBy(Optional<DriveColumn> column) {
    descending = column.equals(sortedBy) && !descending;
    sortedBy = column;
    Table widget = table.viewer().getTable();
    widget.setSortColumn(column.map(this::widgetOf).orElse(null));
    widget.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    fill();
  }

  private TableColumn widgetOf(DriveColumn column) {
    return table.viewer().getTable().getColumn(USE_COLUMN + 1 + column.ordinal());
  }

  private void fill() {
    var rows = new ArrayList<DriveOffer>(offers);
    sortedBy.ifPresent(
        column -> rows.sort(Comparator.comparing(DriveOffer::drive, column.order(descending))));
    table.show(rows);
    colour();
  }

  private void colour() {
    for (TableItem item : table.viewer().getTable().getItems()) {
      boolean link = !outOfDate && !((DriveOffer) item.getData()).drive().current();
      item.setForeground(outOfDate ? ThemeColor.FAINT.color() : null);
      item.setForeground(USE_COLUMN, link ? ThemeColor.ACCENT.color() : null);
    }
  }

  private static String action(DriveOffer offer) {
    return offer.drive().current() ? "in use" : "Use";
  }

  private void clicked(Event event) {
    ViewerCell cell = table.viewer().getCell(new Point(event.x, event.y));
    if (event.button == 1
        && cell != null
        && cell.getColumnIndex() == USE_COLUMN
        && cell.getElement() instanceof DriveOffer offer
        && !offer.drive().current()) {
      use(offer);
    }
  }

  private void use(DriveOffer offer) {
    if (outOfDate || offer.edits().isEmpty()) {
      return;
    }
    try {
      query.apply(offer.edits());
    } catch (Refusal refusal) {
      notice.show(refusal.getMessage());
    }
  }
}
