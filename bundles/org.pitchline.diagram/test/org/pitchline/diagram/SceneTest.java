package org.pitchline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.pitchline.core.geometry.Point;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.drawing.sheet.DetailPanel;

class SceneTest {
  private final Scene scene = Scenes.rack();

  @Test
  void zoomKeepsWhatIsUnderThePointer() {
    var joint = new Point(1000, 40);
    Point pointer = scene.view().toPaper(joint);
    double scale = scene.view().scale();
    scene.zoomAt(8, pointer);
    assertEquals(8 * scale, scene.view().scale(), 1e-9);
    assertEquals(0, scene.view().toPaper(joint).distanceTo(pointer), 1e-6);
  }

  @Test
  void zoomingIntoAnArcEndsAtItsTeethAndNotInItsEmptyMiddle() {
    Scene arc = Scenes.arc();
    for (int step = 0; step < 30; step++) {
      arc.zoomTowards(Navigation.STEP, arc.view().window().centre());
    }
    assertEquals(200, arc.view().scale());
    assertEquals(600, arc.view().window().centre().radius(), 0.1);
  }

  @Test
  void theDrawingCannotBePannedOutOfSight() {
    scene.pan(1e9, -1e9);
    assertTrue(scene.view().window().meets(scene.sheet().extent()));
  }

  @Test
  void aFittedViewFollowsTheSizeOfThePaperAndAZoomedOneStays() {
    double fitted = scene.view().scale();
    scene.resize(new Box(0, 0, 500, 600));
    assertTrue(scene.view().scale() < fitted / 1.9);
    scene.zoomAt(4, scene.view().frame().centre());
    double zoomed = scene.view().scale();
    scene.resize(new Box(0, 0, 1000, 600));
    assertEquals(zoomed, scene.view().scale());
    scene.fit();
    assertEquals(fitted, scene.view().scale());
  }

  @Test
  void openingADetailFillsTheViewWithIt() {
    DetailPanel panel = scene.sheet().panels(scene.view()).get(0);
    scene.open(panel.frame().centre());
    assertTrue(scene.view().window().contains(panel.detail().extent().orElseThrow()));
    assertTrue(scene.view().scale() > panel.view().scale());
  }

  @Test
  void revealPansToAPieceThatIsOutOfSight() {
    scene.zoomAt(50, scene.view().toPaper(Point.ORIGIN));
    Shape last = scene.drawing().shapes().get(2);
    assertFalse(scene.view().window().meets(last.bounds()));
    scene.reveal(last);
    assertTrue(scene.view().window().meets(last.bounds()));
  }
}
