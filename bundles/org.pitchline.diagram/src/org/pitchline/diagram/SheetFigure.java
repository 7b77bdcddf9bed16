package org.pitchline.diagram;

import java.util.List;
import org.eclipse.draw2d.AbstractLayout;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.Box;
import org.pitchline.model.drawing.Decimals;
import org.pitchline.model.drawing.Ink;
import org.pitchline.model.drawing.Lettering;
import org.pitchline.model.drawing.Margins;
import org.pitchline.model.drawing.Pen;
import org.pitchline.model.drawing.Side;
import org.pitchline.model.drawing.Style;
import org.pitchline.model.drawing.Surface;
import org.pitchline.model.drawing.View;

/** The paper: it places the figures of the shapes, and draws the notes and details over them. */
final class SheetFigure extends Figure {
  private static final int VEIL = 150;
  private static final String OUT_OF_DATE = "The text has an error. This is the last good drawing.";

  private final Scene scene;
  private final Setting setting;

  SheetFigure(Scene scene, Setting setting) {
    this.scene = scene;
    this.setting = setting;
    setLayoutManager(new ViewLayout());
  }

  static Box boxOf(Rectangle pixels) {
    return new Box(pixels.x, pixels.y, pixels.right(), pixels.bottom());
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(setting.palette().colour(Ink.PAPER));
    graphics.fillRectangle(getBounds());
  }

  @Override
  protected void paintClientArea(Graphics graphics) {
    super.paintClientArea(graphics);
    var surface = new ScreenSurface(graphics, setting.palette(), false);
    View view = scene.view();
    surface.clipped(view.frame(), () -> scene.drawing().drawLines(new Pen(surface, view)));
    scene.sheet().drawNotes(surface, view);
    if (!scene.camera().isFitted()) {
      drawScaleBar(surface, view);
    }
    if (setting.isDimmed()) {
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
    graphics.setBackgroundColor(setting.palette().colour(Ink.PAPER));
    graphics.setAlpha(VEIL);
    graphics.fillRectangle(all);
    graphics.setAlpha(255);
    var banner = new Rectangle(all.x, all.bottom() - 26, all.width, 26);
    graphics.setBackgroundColor(setting.palette().colour(Ink.CUT_STEEL));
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
