package org.pitchline.model.drawing.sheet;

import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.DetailView;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Side;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.View;

/** A detail in its place on a sheet, with the letter that marks it in the overall view. */
public record DetailPanel(String letter, DetailView detail, Box frame) {
  private static final double TITLE = 24;

  /** Returns the view in which it draws, under its title. */
  public View view() {
    Box body = new Margins(1, TITLE, 1, 1).inside(frame);
    return View.fit(detail.extent().orElse(body), body, detail.margins());
  }

  /** Returns whether it shows anything that an overall view does not show as well. */
  boolean addsTo(View overall) {
    return detail.extent().isEmpty() || view().scale() > 1.2 * overall.scale();
  }

  void draw(Surface surface, Drawing drawing) {
    View view = view();
    var border = new Pen(surface, view.framed(frame));
    border.paperPolygon(frame.corners(), Style.RULE);
    var at = new Point(frame.minX() + 8, frame.minY() + TITLE / 2 + 1);
    if (detail.extent().isPresent()) {
      border.paperLabel(letter, Lettering.ACCENT, at, Side.RIGHT);
      at = at.plus(16, 0);
    }
    border.paperLabel(detail.title(), Lettering.FAINT, at, Side.RIGHT);
    surface.clipped(
        view.frame(),
        () -> {
          var pen = new Pen(surface, view);
          if (detail.extent().isPresent()) {
            drawing.drawShapes(pen);
          }
          detail.notes().accept(pen);
        });
  }

  /** Writes its letter next to what it enlarges, on the first side that has room. */
  void markIn(Pen overall) {
    if (detail.extent().isEmpty()) {
      return;
    }
    Box box = overall.view().toPaper(detail.extent().get()).grown(3);
    int outwards = box.centre().x() > overall.view().frame().centre().x() ? 1 : -1;
    for (int side : new int[] {outwards, -outwards}) {
      var corner = new Point(box.centre().x() + side * (box.width() / 2 + 2), box.minY());
      if (overall.paperLabel(letter, Lettering.ACCENT, corner, new Point(side, -0.5))) {
        overall.paperPolygon(box.corners(), Style.RULE);
        return;
      }
    }
  }
}
