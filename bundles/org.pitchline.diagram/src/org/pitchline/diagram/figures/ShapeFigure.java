package org.pitchline.diagram.figures;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.scene.Palette;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.View;
import org.pitchline.model.drawing.shapes.Shape;

/** One shape of the overall view. Its bounds never leave the frame, whatever the zoom. */
public final class ShapeFigure extends Figure {
  /** How many pixels beside a shape still hit it: a fitted rack is only a few pixels high. */
  private static final double REACH = 6;

  private final Shape shape;
  private final Scene scene;
  private final Palette palette;
  private boolean selected;

  public ShapeFigure(Shape shape, Scene scene, Palette palette) {
    this.shape = shape;
    this.scene = scene;
    this.palette = palette;
  }

  public void setSelected(boolean selected) {
    this.selected = selected;
    repaint();
  }

  void place() {
    Box frame = scene.view().frame();
    Box box = scene.view().toPaper(shape.bounds()).grown(Shape.LABEL_REACH * REACH);
    setBounds(box.meets(frame) ? ScreenSurface.pixelsOf(box.within(frame)) : new Rectangle());
  }

  @Override
  public boolean containsPoint(int x, int y) {
    View view = scene.view();
    return super.containsPoint(x, y)
        && shape.isNear(view.toMillimetres(new Point(x, y)), REACH / view.scale());
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    shape.draw(new Pen(new ScreenSurface(graphics, palette, selected), scene.view()));
  }
}
