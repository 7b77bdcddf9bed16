package org.pitchline.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.editparts.ShapePart;
import org.pitchline.diagram.scene.Pointer;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.model.drawing.paper.Box;

/** Zoom and pan by wheel, middle button, double click and keys, and the tool tips. */
final class Navigation {
  /** By how much one step zooms. */
  static final double STEP = 1.6;

  private static final double WHEEL_STEP = 1.25;
  private static final int PAN_PIXELS = 60;
  private static final int MIDDLE = 2;

  private final GraphicalViewer viewer;
  private final Supplier<Optional<Scene>> scene;
  private final Pointer pointer;
  private Point last = Point.ORIGIN;

  Navigation(GraphicalViewer viewer, Pointer pointer, Supplier<Optional<Scene>> scene) {
    this.pointer = pointer;
    this.viewer = viewer;
    this.scene = scene;
  }

  /** Listens to the viewer's control, for as long as that lives. */
  void install() {
    // GEF would scroll its viewport, which has nowhere to go.
    viewer.setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.NONE), null);
    on(SWT.MouseVerticalWheel, this::wheel);
    on(
        SWT.MouseHorizontalWheel,
        (shown, event) -> shown.pan(Integer.signum(event.count) * PAN_PIXELS, 0));
    on(SWT.MouseDown, (shown, event) -> last = pointer.at(event.x, event.y));
    on(SWT.MouseMove, this::move);
    on(SWT.MouseDoubleClick, this::doubleClick);
    on(SWT.KeyDown, this::key);
  }

  /** Zooms towards the selected shape if it can be seen, and else towards the middle. */
  void zoom(double factor) {
    scene.get().ifPresent(shown -> shown.zoomTowards(factor, interest(shown.view().window())));
  }

  private Point interest(Box window) {
    List<?> selection = viewer.getSelectedEditParts();
    if (selection.size() == 1
        && selection.get(0) instanceof ShapePart part
        && window.contains(part.shape().bounds().centre())) {
      return part.shape().bounds().centre();
    }
    return window.centre();
  }

  private void on(int type, BiConsumer<Scene, Event> action) {
    viewer
        .getControl()
        .addListener(type, event -> scene.get().ifPresent(shown -> action.accept(shown, event)));
  }

  private void wheel(Scene shown, Event event) {
    event.doit = false;
    int direction = Integer.signum(event.count);
    if ((event.stateMask & SWT.SHIFT) != 0) {
      shown.pan(direction * PAN_PIXELS, 0);
    } else if (direction != 0) {
      shown.zoomAt(Math.pow(WHEEL_STEP, direction), pointer.at(event.x, event.y));
    }
  }

  private void move(Scene shown, Event event) {
    Point now = pointer.at(event.x, event.y);
    if ((event.stateMask & SWT.BUTTON2) != 0) {
      shown.pan(now.x() - last.x(), now.y() - last.y());
    }
    last = now;
    boolean dragging = (event.stateMask & SWT.BUTTON_MASK) != 0;
    String tip = dragging ? null : tipAt(shown, event);
    if (!Objects.equals(tip, viewer.getControl().getToolTipText())) {
      viewer.getControl().setToolTipText(tip);
    }
  }

  private String tipAt(Scene shown, Event event) {
    if (partAt(event) instanceof ShapePart part) {
      return part.shape().description().replace("&", "&&");
    }
    boolean overDetail =
        shown.sheet().panels(shown.view()).stream()
            .anyMatch(panel -> panel.frame().contains(last) && panel.detail().extent().isPresent());
    return overDetail ? "Double-click to look closer" : null;
  }

  private void doubleClick(Scene shown, Event event) {
    if (event.button == MIDDLE) {
      shown.fit();
    } else if (event.button == 1 && !(partAt(event) instanceof ShapePart)) {
      shown.open(pointer.at(event.x, event.y));
    }
  }

  private EditPart partAt(Event event) {
    return viewer.findObjectAt(new org.eclipse.draw2d.geometry.Point(event.x, event.y));
  }

  private void key(Scene shown, Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> shown.pan(PAN_PIXELS, 0);
      case SWT.ARROW_RIGHT -> shown.pan(-PAN_PIXELS, 0);
      case SWT.ARROW_UP -> shown.pan(0, PAN_PIXELS);
      case SWT.ARROW_DOWN -> shown.pan(0, -PAN_PIXELS);
      case SWT.HOME -> shown.fit();
      default -> character(shown, event.character);
    }
  }

  private void character(Scene shown, char typed) {
    if (typed == '+' || typed == '=') {
      zoom(STEP);
    } else if (typed == '-') {
      zoom(1 / STEP);
    } else if (typed == '0') {
      shown.fit();
    }
  }
}
