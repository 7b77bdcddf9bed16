package org.pitchline.diagram.figures;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.scene.Palette;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Side;
import org.pitchline.model.drawing.paper.View;
import org.pitchline.model.drawing.sheet.TitleBlock;
import org.pitchline.model.layout.Axis;

/** The paper when there is nothing to draw: the heading of the axis, if any, and the reason. */
public final class BlankFigure extends Figure {
  private final Optional<Axis> axis;
  private final Palette palette;

  public BlankFigure(Optional<Axis> axis, Palette palette) {
    this.axis = axis;
    this.palette = palette;
    setPreferredSize(0, 0);
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(palette.colour(Ink.PAPER));
    graphics.fillRectangle(getBounds());
    var surface = new ScreenSurface(graphics, palette, false);
    Box paper = SheetFigure.boxOf(getBounds());
    axis.ifPresent(
        shown ->
            new TitleBlock(shown, List.of(), palette, Point.ORIGIN, paper.width()).draw(surface));
    String reason = axis.map(Drawing::whyNone).orElse("There is no axis to draw.");
    var pen = new Pen(surface, new View(paper, 1, Point.ORIGIN));
    Point at = paper.centre();
    for (String sentence : reason.split("(?<=\\.) ")) {
      pen.paperLabel(sentence, Lettering.FAINT, at, Side.ABOVE);
      at = at.plus(0, Lettering.LINE + 2);
    }
  }
}
