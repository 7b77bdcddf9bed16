package org.pitchline.ui.bill;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.bill.BillLine;
import org.pitchline.ui.exports.ExportKind;
import org.pitchline.ui.exports.ExportMenu;
import org.pitchline.ui.live.SpecSnapshot;
import org.pitchline.ui.style.Actions;
import org.pitchline.ui.style.Icon;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.FollowingView;
import org.pitchline.ui.views.NoticeBar;
import org.pitchline.ui.views.RowTable;

/** What to order for the whole file, as the text now stands. */
public final class BillView extends FollowingView {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.bill";

  private RowTable<BillLine> table;
  private NoticeBar selectedLine;
  private NoticeBar summary;
  private SpecSnapshot shown;

  @Override
  protected Control createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    table = new RowTable<>(body, BillLine.class, SWT.MULTI);
    table.add("Item", 6, SWT.TRAIL, line -> String.valueOf(line.item()));
    table.add("Qty", 6, SWT.TRAIL, line -> String.valueOf(line.quantity()));
    table.add("Vendor", 12, SWT.LEAD, BillLine::vendor);
    table.add("Order code", 24, SWT.LEAD, BillLine::orderCode);
    table.add("Description", 30, SWT.LEAD, BillLine::description);
    table.add("Axes", 7, SWT.LEAD, line -> String.join(", ", line.axes()));
    table.add("Note", 20, SWT.LEAD, BillLine::note);
    table.offerCopy(getViewSite());
    table.explainRows(BillView::inFull);
    selectedLine = new NoticeBar(body);
    table.viewer().addSelectionChangedListener(event -> showSelectedLine());
    summary = new NoticeBar(body);
    Runnable export = () -> ExportMenu.ask(getSite().getWorkbenchWindow(), ExportKind.XLSX);
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(Actions.of("Export for Excel…", Icon.EXPORT, export));
    return body;
  }

  @Override
  protected void show(EditingContext cursor) {
    SpecSnapshot snapshot = cursor.spec().latest().orElse(null);
    if (snapshot == null || snapshot.analysis().sizings().isEmpty()) {
      shown = null;
      showReason(cursor.whyNotSized());
    } else if (snapshot != shown) {
      shown = snapshot;
      Bill bill = Bill.of(List.of(snapshot.machine()));
      table.show(bill.lines());
      summary.show(caveat(snapshot, bill) + bill.summary() + pointerToNotes(bill));
      showSelectedLine();
      showContent();
    }
  }

  @Override
  protected void showNothing() {
    shown = null;
    table.viewer().setInput(List.of());
    showReason("Open a specification to see its bill of materials.");
  }

  private void showSelectedLine() {
    selectedLine.show(table.selected().map(BillView::inFull).orElse(""));
  }

  private static String inFull(BillLine line) {
    return (line.description() + "\n" + line.note()).strip();
  }

  /** On a small screen the notes, which hold the open points of an order, are out of sight. */
  private static String pointerToNotes(Bill bill) {
    List<String> items =
        bill.lines().stream()
            .filter(line -> !line.note().isEmpty())
            .map(line -> String.valueOf(line.item()))
            .toList();
    return items.isEmpty() ? "" : " Select a line for its note: " + String.join(", ", items) + ".";
  }

  private static String caveat(SpecSnapshot snapshot, Bill bill) {
    Optional<String> fault = snapshot.wrongInput(Optional.empty());
    if (fault.isPresent()) {
      return "Do not order: this bill may be incomplete. " + fault.get() + "\n";
    }
    return bill.failingAxes().isEmpty()
        ? ""
        : "Do not order: checks fail on " + String.join(", ", bill.failingAxes()) + ".\n";
  }
}
