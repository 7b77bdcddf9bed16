package org.pitchline.diagram.figures;

import java.util.List;
import org.eclipse.draw2d.AbstractLayout;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.diagram.scene.ViewerContext;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Side;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.View;

/** The paper: it places the figures of the shapes, and draws the notes and details over them. */
public final class SheetFigure extends Figure {
  private static final int VEIL = 150;
  private static final String OUT_OF_DATE = "The text has an error. This is the last good drawing.";

  private final Scene scene;
  private final ViewerContext context;

  public SheetFigure(Scene scene, ViewerContext context) {
    this.scene = scene;
    this.context = context;
    setLayoutManager(new ViewLayout());
  }

  static Box boxOf(Rectangle pixels) {
    return new Box(pixels.x, pixels.y, pixels.right(), pixels.bottom());
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(context.palette().colour(Ink.PAPER));
    graphics.fillRectangle(getBounds());
  }

  @Override
  protected void paintClientArea(Graphics graphics) {
    super.paintClientArea(graphics);
    var surface = new ScreenSurface(graphics, context.palette(), false);
    View view = scene.view();
    surface.clipped(view.frame(), () -> scene.drawing().drawLines(new Pen(surface, view)));
    scene.sheet().drawNotes(surface, view);
    if (!scene.camera().isFitted()) {
      drawScaleBar(surface, view);
    }
    if (context.isDimmed()) {
      dim(graphics, surface);
    }
  }

  /** Zoomed in, the dimensions may be out of sight. */
  private static void drawScaleBar(Surface surface, View view) {
    double length = Decimals.roundStep(40 / view.scale());
    var left = new Point(view.frame().minX() + 12, view.frame().minY() + 12);
    Point right = left.plus(length * view.scale(), 0);
    surface.mask(Box.around(List.of(left, right)).grown(8));
    surface.polyline(List.of(left.plus(0, -4), left, right, right.plus(0, -4)), Style.JOINT);
    String text = Decimals.length(length) + " mm";
    new Pen(surface, view).paperLabel(text, Lettering.PLAIN, right.plus(6, -2), Side.RIGHT);
  }

  private void dim(Graphics graphics, Surface surface) {
    Rectangle all = getBounds();
    graphics.setBackgroundColor(context.palette().colour(Ink.PAPER));
    graphics.setAlpha(VEIL);
    graphics.fillRectangle(all);
    graphics.setAlpha(255);
    var banner = new Rectangle(all.x, all.bottom() - 26, all.width, 26);
    graphics.setBackgroundColor(context.palette().colour(Ink.CUT_STEEL));
    graphics.fillRectangle(banner);
    surface.text(new Margins(10, 0, 0, 0).inside(boxOf(banner)), OUT_OF_DATE, Lettering.PLAIN);
  }

  /** Gives each shape's figure the pixels in which the shape can be seen. */
  private final class ViewLayout extends AbstractLayout {
    @Override
    public void layout(IFigure container) {
      scene.resize(boxOf(container.getBounds()));
      for (Object child : container.getChildren()) {
        ((ShapeFigure) child).place();
      }
    }

    @Override
    protected Dimension calculatePreferredSize(IFigure container, int widthHint, int heightHint) {
      return new Dimension();
    }
  }
}
