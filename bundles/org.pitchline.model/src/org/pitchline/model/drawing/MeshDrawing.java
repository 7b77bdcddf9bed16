package org.pitchline.model.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Dimensioner;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Side;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.shapes.MeshSample;
import org.pitchline.model.drawing.shapes.PieceShape;
import org.pitchline.model.drawing.shapes.PinionShape;
import org.pitchline.model.drawing.shapes.Shape;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.Mesh;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;

/** An involute pinion on a short length of rack, with its mounting distance. */
final class MeshDrawing implements Drawing {
  private final Mesh mesh;
  private final InvolutePinion gear;
  private final TrackGeometry geometry;
  private final PieceShape rack;
  private final PinionShape pinion;

  MeshDrawing(Mesh mesh) {
    this.mesh = mesh;
    this.gear = mesh.getPinion();
    RackRun sample = MeshSample.of(mesh);
    this.geometry = TrackGeometry.of(sample);
    Piece piece = sample.getPieces().get(0);
    this.rack =
        new PieceShape(geometry, piece, Shape.Role.BODY, mesh.isFailing(), Optional.empty());
    this.pinion = new PinionShape(geometry, Shape.Role.PINION, sample.getStrokeStart(), 0);
  }

  @Override
  public List<Shape> shapes() {
    return List.of(rack, pinion);
  }

  @Override
  public Point focusNear(Point point) {
    return geometry.place(point.x(), 0);
  }

  @Override
  public Margins margins() {
    return new Margins(72, 36, 72, 20);
  }

  @Override
  public void drawLines(Pen pen) {
    pen.line(geometry.place(0, 0), geometry.place(rack.bounds().maxX(), 0), Style.PITCH_LINE);
  }

  @Override
  public void annotate(Pen pen) {
    var dimensions = new Dimensioner(pen);
    Box paper = pen.view().toPaper(extent());
    Point centre = pinion.centre();
    if (mesh.getRackHeight() > 0) {
      dimensions.vertical(
          Point.ORIGIN,
          centre,
          paper.minX() - 14,
          Side.LEFT,
          Decimals.length(mesh.getMountingDistance()));
      var foot = new Point(rack.bounds().maxX(), 0);
      Point tip = foot.plus(-geometry.pitch() / 2, mesh.getRackHeight());
      dimensions.vertical(foot, tip, paper.maxX() + 14, Side.RIGHT, Decimals.length(tip.y()));
    }
    double radius = pinion.radius();
    String diameter = "Ø" + Decimals.length(2 * radius);
    dimensions.horizontal(
        centre.plus(-radius, 0), centre.plus(radius, 0), paper.minY() - 12, diameter);
  }

  @Override
  public List<DetailView> details() {
    Point contact = geometry.place(pinion.centre().x(), 0);
    double aside = 1.5 * geometry.pitch();
    double tall = 2 * gear.getNormalModule();
    Box extent = Box.around(List.of(contact.plus(-aside, -tall), contact.plus(aside, tall)));
    return List.of(
        new DetailView(
            "Teeth in contact, transverse section",
            Optional.of(extent),
            Margins.all(4),
            pen -> {}));
  }

  @Override
  public List<KeyEntry> key() {
    List<KeyEntry> key = new ArrayList<>();
    if (mesh.getRackHeight() > 0) {
      key.add(new KeyEntry("Mounting distance", Decimals.length(mesh.getMountingDistance())));
    }
    key.add(new KeyEntry("Teeth", Integer.toString(gear.getTeeth())));
    key.add(new KeyEntry("Normal module", Decimals.format(gear.getNormalModule(), 5)));
    key.add(new KeyEntry("Circular pitch", Decimals.length(geometry.pitch())));
    key.add(new KeyEntry("Helix", Decimals.format(gear.getHelixAngle(), 4) + "°"));
    key.add(new KeyEntry("Shift", Decimals.format(gear.getShift(), 5)));
    return key;
  }
}
