package org.pitchline.diagram;

import org.pitchline.diagram.scene.Camera;
import org.pitchline.diagram.scene.Scene;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.TextMeasure;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.LayoutFactory;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Track;

/** Small layouts, shown on a paper of 1000 by 600 pixels. They need no display. */
final class Scenes {
  private static final LayoutFactory FACTORY = LayoutFactory.eINSTANCE;

  private Scenes() {}

  /** Pieces of 1000, 1000 and 500 mm, with a stroke of 2000 mm from 100 mm. */
  static Scene rack() {
    RackRun run = FACTORY.createRackRun();
    run.setPitch(20);
    run.setHeight(40);
    run.setStrokeStart(100);
    run.setStroke(2000);
    return scene(run, 0, 1000, 1000, 500);
  }

  /** Pieces of 60°, 60° and 30°, with a stroke of 100°, all centred on the y axis. */
  static Scene arc() {
    Ring ring = FACTORY.createRing();
    ring.setTeeth(240);
    ring.setPitchDiameter(1200);
    ring.setStrokeStart(-50);
    ring.setStroke(100);
    return scene(ring, -75, 60, 60, 30);
  }

  private static Scene scene(Track track, double first, double... sizes) {
    track.setPinion(FACTORY.createPinion());
    track.getPinion().setOuterDiameter(60);
    double start = first;
    for (double size : sizes) {
      Piece piece = FACTORY.createPiece();
      piece.setNumber(track.getPieces().size() + 1);
      piece.setStart(start);
      piece.setSize(size);
      track.getPieces().add(piece);
      start += size;
    }
    Axis axis = FACTORY.createAxis();
    axis.setName("x");
    axis.setMechanism(track);
    return new Scene(
        axis,
        Drawing.of(axis).orElseThrow(),
        new Camera(),
        TextMeasure::estimate,
        new Box(0, 0, 1000, 600));
  }
}
