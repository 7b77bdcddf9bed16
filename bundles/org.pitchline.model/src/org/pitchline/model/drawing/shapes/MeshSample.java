package org.pitchline.model.drawing.shapes;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.LayoutFactory;
import org.pitchline.model.layout.Mesh;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;

/** A mesh has no length of its own, so it is shown on a sample of its rack. */
public final class MeshSample {
  private MeshSample() {}

  /** Returns a run of one piece, a little longer than the pinion that stands at its middle. */
  public static RackRun of(Mesh mesh) {
    InvolutePinion pinion = mesh.getPinion();
    double pitch = Math.PI * pinion.getPitchDiameter() / pinion.getTeeth();
    int half = (int) Math.ceil(pinion.getOuterDiameter() / 2 / pitch) + 1;
    Piece piece = LayoutFactory.eINSTANCE.createPiece();
    piece.setNumber(1);
    piece.setTeeth(2 * half);
    piece.setSize(2 * half * pitch);
    RackRun run = LayoutFactory.eINSTANCE.createRackRun();
    run.getPieces().add(piece);
    run.setPinion(EcoreUtil.copy(pinion));
    run.setPitch(pitch);
    run.setHeight(mesh.getRackHeight());
    run.setThickness(mesh.getFaceWidth());
    run.setCentreDistance(mesh.getMountingDistance());
    run.setStrokeStart(half * pitch);
    return run;
  }
}
