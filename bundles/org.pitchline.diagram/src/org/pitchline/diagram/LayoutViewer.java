package org.pitchline.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.commands.LayoutHost;
import org.pitchline.diagram.editparts.BlankPart;
import org.pitchline.diagram.editparts.ScenePart;
import org.pitchline.diagram.editparts.ShapePart;
import org.pitchline.diagram.scene.Camera;
import org.pitchline.diagram.scene.Palette;
import org.pitchline.diagram.scene.Pointer;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.Target;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Verdict;

/**
 * Shows the axes of a machine, one at a time, and passes the user's selection and gestures to a
 * host. It is used on the UI thread, and frees all that it holds when its control is disposed.
 */
public final class LayoutViewer {
  private final GraphicalViewer viewer =
      new ScrollingGraphicalViewer() {
        @Override
        public void reveal(EditPart part) {
          // The canvas never scrolls: the scene pans.
        }
      };
  private final ViewerContext context;
  private final AxisTabs tabs;
  private final Navigation navigation;
  private List<Axis> axes = List.of();
  private Optional<Axis> shown = Optional.empty();
  private Optional<Scene> scene = Optional.empty();
  private Optional<Target> selection = Optional.empty();
  private boolean dimmed;
  private boolean following;

  /** Makes an empty viewer in a parent. */
  public LayoutViewer(Composite parent, LayoutHost host) {

    tabs = new AxisTabs(parent, this::tabChosen);
    var canvas = (FigureCanvas) viewer.createControl(tabs.folder());
    canvas.setScrollBarVisibility(FigureCanvas.NEVER);
    var root = new ScalableRootEditPart();
    viewer.setRootEditPart(root);
    var pointer = new Pointer(root.getContentPane());
    context = new ViewerContext(host, new Palette(parent.getDisplay()), pointer);
    var domain = new EditDomain();
    domain.addViewer(viewer);
    // The history that counts is the editor's.
    domain.getCommandStack().setUndoLimit(1);
    viewer.setContextMenu(new LayoutMenu(viewer, () -> scene, context));
    viewer.addSelectionChangedListener(event -> selectionChanged());
    navigation = new Navigation(viewer, pointer, () -> scene);
    navigation.install();
    canvas.addListener(SWT.Dispose, event -> context.palette().dispose());
    setDark(false);
    show(Optional.empty());
  }

  /** Returns the outermost control. */
  public Control control() {
    return tabs.folder();
  }

  public GraphicalViewer graphicalViewer() {
    return viewer;
  }

  /** Gives the drawing the keyboard. */
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  /**
   * Shows a new layout. If it still has the shown axis, that stays with its zoom and selection; and
   * if the input of that axis is wrong just now, its last drawing stays, dimmed.
   */
  public void setMachine(Machine machine) {
    axes = List.copyOf(machine.getAxes());
    show(shownAxis().flatMap(this::find).or(() -> axes.stream().findFirst()));
  }

  /** Shows the axis with this name, if there is one. */
  public void showAxis(String name) {
    Optional<Axis> axis = find(name);
    if (axis.isPresent() && !axis.equals(shown)) {
      show(axis);
    }
  }

  public Optional<String> shownAxis() {
    return shown.map(Axis::getName);
  }

  /** Shows the axis of a target and selects the target in it, without telling the host. */
  public void select(Target target) {
    showAxis(target.axis());
    if (!selection.equals(Optional.of(target))) {
      selection = Optional.of(target);
      List<ShapePart> parts = applySelection();
      if (parts.size() == 1) {
        scene.ifPresent(each -> each.reveal(parts.get(0).shape()));
      }
    }
  }

  /** Returns the first edit part that shows a target, if its axis is shown. */
  public Optional<EditPart> editPart(Target target) {
    return partsOf(target).stream().findFirst().map(EditPart.class::cast);
  }

  /** Returns the command that the drawing makes of a gesture. */
  public Command commandFor(Gesture gesture) {
    return context.commandFor(gesture);
  }

  /** Sets whether the drawing is of an earlier text. If so it is veiled, and takes no gestures. */
  public void setDimmed(boolean isDimmed) {
    dimmed = isDimmed;
    boolean kept = scene.isPresent() && !scene.map(Scene::axis).equals(shown);
    context.setDimmed(dimmed || kept);
    viewer.getControl().redraw();
  }

  /** Returns whether the drawing is veiled. */
  public boolean isDimmed() {
    return context.isDimmed();
  }

  /** Chooses the colours for a dark or a light theme. */
  public void setDark(boolean dark) {
    context.palette().setDark(dark);
    tabs.paintWith(context.palette());
    viewer.getControl().setBackground(context.palette().colour(Ink.PAPER));
    viewer.getControl().redraw();
  }

  public void zoomIn() {
    navigation.zoom(Navigation.STEP);
  }

  public void zoomOut() {
    navigation.zoom(1 / Navigation.STEP);
  }

  /** Shows the whole axis, and keeps doing so as it changes. */
  public void fit() {
    scene.ifPresent(Scene::fit);
  }

  /** Returns the zoom of the overall view in pixels per millimetre, or 0 if nothing is drawn. */
  public double scale() {
    return scene.map(each -> each.view().scale()).orElse(0.0);
  }

  private Optional<Axis> find(String name) {
    return axes.stream().filter(axis -> axis.getName().equals(name)).findFirst();
  }

  private void show(Optional<Axis> axis) {
    Optional<Scene> earlier =
        axis.map(Axis::getName).equals(shownAxis()) ? scene : Optional.empty();
    shown = axis;
    viewer.getControl().setToolTipText(null);
    tabs.show(axes, axis.map(axes::indexOf).orElse(-1), viewer.getControl());
    boolean invalid = axis.isPresent() && axis.get().getVerdict() == Verdict.INVALID;
    if (!invalid || earlier.isEmpty()) {
      scene =
          axis.flatMap(each -> Drawing.of(each).map(drawing -> sceneOf(each, drawing, earlier)));
      EditPart contents =
          scene.isPresent() ? new ScenePart(scene.get(), context) : new BlankPart(axis, context);
      follow(
          () -> {
            viewer.deselectAll();
            viewer.setContents(contents);
          });
      applySelection();
    }
    setDimmed(dimmed);
  }

  private Scene sceneOf(Axis axis, Drawing drawing, Optional<Scene> earlier) {
    Camera camera =
        earlier
            .filter(each -> each.drawing().getClass() == drawing.getClass())
            .map(Scene::camera)
            .orElseGet(Camera::new);
    var size = viewer.getControl().getSize();
    return new Scene(axis, drawing, camera, context.palette(), new Box(0, 0, size.x, size.y));
  }

  private List<ShapePart> applySelection() {
    List<ShapePart> parts = selection.map(this::partsOf).orElse(List.of());
    follow(() -> viewer.setSelection(new StructuredSelection(parts)));
    return parts;
  }

  private List<ShapePart> partsOf(Target target) {
    List<ShapePart> parts = new ArrayList<>();
    if (shownAxis().equals(Optional.of(target.axis()))) {
      for (Object child : viewer.getContents().getChildren()) {
        if (child instanceof ShapePart part && part.belongsTo(target)) {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  /** Makes a change that follows the text, and so is no news to the host. */
  private void follow(Runnable change) {
    following = true;
    try {
      change.run();
    } finally {
      following = false;
    }
  }

  private void tabChosen(String name) {
    if (name != null) {
      showAxis(name);
      tell(Target.of(name, Target.Kind.AXIS));
    }
  }

  private void selectionChanged() {
    if (following || shown.isEmpty()) {
      return;
    }
    List<?> parts = viewer.getSelectedEditParts();
    Object last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    tell(
        last instanceof ShapePart part
            ? part.target()
            : Target.of(shown.get().getName(), Target.Kind.AXIS));
  }

  private void tell(Target target) {
    selection = Optional.of(target);
    context.host().selected(target);
  }
}
