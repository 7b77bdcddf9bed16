package org.pitchline.ui.layout;

import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.pitchline.diagram.LayoutViewer;
import org.pitchline.ui.live.SpecSnapshot;
import org.pitchline.ui.style.Actions;
import org.pitchline.ui.style.Icon;
import org.pitchline.ui.style.ThemeColor;
import org.pitchline.ui.views.EditingContext;
import org.pitchline.ui.views.FollowingView;
import org.pitchline.ui.views.NoticeBar;

/** The drawing of the axis at the caret. While the text is broken, the last good one is dimmed. */
public final class LayoutView extends FollowingView {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.ui.layout";

  private EditorHost host;
  private LayoutViewer viewer;
  private NoticeBar notice;
  private SpecSnapshot drawn;

  public LayoutViewer viewer() {
    return viewer;
  }

  @Override
  protected Control createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    host = new EditorHost(this::cursor, sentence -> notice.show(sentence));
    viewer = new LayoutViewer(body, host);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.control());
    viewer.graphicalViewer().getControl().addListener(SWT.MenuDetect, this::selectForMenu);
    notice = new NoticeBar(body);
    viewer.control().setData("org.eclipse.e4.ui.css.id", "org-pitchline-ui-drawing");
    viewer.setDark(ThemeColor.isDark());
    ThemeColor.onChange(body, () -> viewer.setDark(ThemeColor.isDark()));

    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(Actions.of("Zoom In", Icon.ZOOM_IN, viewer::zoomIn));
    tools.add(Actions.of("Zoom Out", Icon.ZOOM_OUT, viewer::zoomOut));
    tools.add(Actions.of("Fit", Icon.FIT, viewer::fit));
    return body;
  }

  @Override
  public void setFocus() {
    super.setFocus();
    viewer.setFocus();
  }

  @Override
  protected void show(EditingContext cursor) {
    Optional<SpecSnapshot> latest = cursor.spec().latest();
    Optional<SpecSnapshot> good = cursor.axis().flatMap(cursor.spec()::lastSized);
    if (good.isEmpty()) {
      drawn = null;
      showReason(cursor.whyNotSized());
      return;
    }
    showContent();
    if (good.get() != drawn) {
      drawn = good.get();
      viewer.setMachine(drawn.machine());
      notice.hide();
    }
    boolean stale = drawn != latest.orElseThrow();
    viewer.setDimmed(stale);
    if (stale) {
      cursor.axis().ifPresent(viewer::showAxis);

    } else {
      host.targetAtCaret(cursor).ifPresent(viewer::select);
    }
  }

  @Override
  protected void showNothing() {
    drawn = null;
    showReason("Open a specification to see its layout.");
  }

  /** A caret on the rack's line selects all of its pieces, but a menu is about the one clicked. */
  private void selectForMenu(Event event) {
    GraphicalViewer drawing = viewer.graphicalViewer();
    var at = drawing.getControl().toControl(event.x, event.y);
    EditPart clicked = drawing.findObjectAt(new Point(at.x, at.y));
    if (drawing.getSelectedEditParts().size() > 1
        && drawing.getSelectedEditParts().contains(clicked)) {
      drawing.select(clicked);
    }
  }
}
