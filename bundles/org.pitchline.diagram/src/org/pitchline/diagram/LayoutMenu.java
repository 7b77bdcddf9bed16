package org.pitchline.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.ContextMenuProvider;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.commands.LayoutHost;
import org.pitchline.diagram.editparts.ShapePart;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.Target;
import org.pitchline.model.drawing.TrackDrawing;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Piece;

/** The context menu: another size for the selected piece, another part, and the way back to all. */
final class LayoutMenu extends ContextMenuProvider {
  private final Supplier<Optional<Scene>> scene;
  private final ViewerContext context;

  LayoutMenu(EditPartViewer viewer, Supplier<Optional<Scene>> scene, ViewerContext context) {
    super(viewer);
    this.scene = scene;
    this.context = context;
  }

  @Override
  public void buildContextMenu(IMenuManager menu) {
    scene.get().ifPresent(shown -> fill(menu, shown));
  }

  private void fill(IMenuManager menu, Scene shown) {
    if (!context.isDimmed()) {
      List<?> selection = getViewer().getSelectedEditParts();
      if (selection.size() == 1
          && selection.get(0) instanceof ShapePart part
          && part.target().kind() == Target.Kind.PIECE) {
        menu.add(sizes(shown.track().orElseThrow(), part.target()));
      }
      menu.add(parts(shown.axis()));
      menu.add(new Separator());
    }
    menu.add(action("&Fit", IAction.AS_PUSH_BUTTON, shown::fit));
  }

  private MenuManager sizes(TrackDrawing drawing, Target target) {
    Piece piece = drawing.track().getPieces().get(target.piece());
    String what = drawing.geometry().isRound() ? "&Angle" : "&Length";
    var menu = new MenuManager(what + " of Piece " + piece.getNumber(), "sizes");
    for (double size : context.host().pieceSizes(target.axis())) {
      var gesture = new Gesture.ResizePiece(target.axis(), target.piece(), size);
      // The vendor prints the angles of segments to a tenth of a degree.
      menu.add(
          choice(
              drawing.geometry().describe(size), Math.abs(size - piece.getSize()) < 0.1, gesture));
    }
    return menu;
  }

  private MenuManager parts(Axis axis) {
    var menu = new MenuManager("&Part", "parts");
    menu.add(remark("Trying each part…"));
    context.host().offerParts(axis.getName(), offers -> fillParts(menu, axis, offers));
    return menu;
  }

  private void fillParts(MenuManager menu, Axis axis, List<LayoutHost.PartOffer> offers) {
    menu.removeAll();
    for (LayoutHost.PartOffer part : offers) {
      String text = part.remark().isEmpty() ? part.name() : part.name() + "  –  " + part.remark();
      boolean present = part.name().equals(axis.getMechanism().getPart());
      menu.add(choice(text, present, new Gesture.ChangePart(axis.getName(), part.name())));
    }
    if (offers.isEmpty()) {
      menu.add(remark("No other part"));
    }
    menu.update(true);
  }

  private static IAction remark(String text) {
    IAction action = action(text, IAction.AS_PUSH_BUTTON, () -> {});
    action.setEnabled(false);
    return action;
  }

  private IAction choice(String text, boolean present, Gesture gesture) {
    Runnable perform =
        () -> {
          if (!present) {
            getViewer().getEditDomain().getCommandStack().execute(context.commandFor(gesture));
          }
        };
    IAction action = action(text.replace("&", "&&"), IAction.AS_CHECK_BOX, perform);
    action.setChecked(present);
    return action;
  }

  private static IAction action(String text, int style, Runnable body) {
    return new Action(text, style) {
      @Override
      public void run() {
        body.run();
      }
    };
  }
}
