package org.pitchline.export.solid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.brep.Vector3;
import org.pitchline.export.dxf.Dxf;
import org.pitchline.export.solid.Product.Group;
import org.pitchline.export.solid.Product.Occurrence;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.shapes.MeshSample;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Mesh;
import org.pitchline.model.layout.Track;
import org.pitchline.model.layout.Verdict;

/**
 * A machine as a tree of products: its axes, their drives, and the parts of those. Making it is
 * quick, because no solid is built until it is written.
 */
public final class MachineSolids {
  /** The most teeth and holes in the distinct parts: a file of about 100 MB. */
  public static final int MOST_FEATURES = 20_000;

  /** The most parts that are placed, in all drives. */
  public static final int MOST_PLACED = 20_000;

  /** Drives lie a multiple of this many millimetres apart. */
  private static final double DRIVE_GRID = 500;

  private final boolean plain;
  private final Components components = new Components();
  private final Set<String> omissions = new LinkedHashSet<>();
  private final Group root;

  /**
   * Plans the assembly of a machine.
   *
   * @param plain whether to leave out the teeth
   * @throws SolidsException if nothing in it has a known shape, or there is too much
   */
  public MachineSolids(Machine machine, boolean plain) throws SolidsException {
    this.plain = plain;
    refuseTooManyPieces(machine);
    Map<Axis, Point> origins = Dxf.origins(machine);
    List<Occurrence> axes = new ArrayList<>();
    for (Axis axis : machine.getAxes()) {
      group(axis).ifPresent(group -> axes.add(at(group, origins.get(axis), 0)));
    }
    if (axes.isEmpty()) {
      throw new SolidsException(
          String.join("\n", "There is nothing to make solids of.", String.join("\n", omissions))
              .strip());
    }
    refuseTooManyFeatures();
    root = new Group(components.unique(machine.getName()), "Machine", axes);
  }

  public Group root() {
    return root;
  }

  /** Returns a sentence for each thing that is left out or assumed, after the name of its axis. */
  public List<String> omissions() {
    return List.copyOf(omissions);
  }

  private static void refuseTooManyPieces(Machine machine) throws SolidsException {
    long placed = 0;
    for (Axis axis : machine.getAxes()) {
      if (axis.getMechanism() instanceof Track track) {
        placed += (track.getPieces().size() + 1L) * Math.max(1, axis.getDrives());
      }
    }
    if (placed > MOST_PLACED) {
      throw new SolidsException(
          "The assembly would have "
              + placed
              + " parts, and the limit is "
              + MOST_PLACED
              + ". Export one axis at a time, or a shorter stroke.");
    }
  }

  private void refuseTooManyFeatures() throws SolidsException {
    if (components.features() > MOST_FEATURES) {
      throw new SolidsException(
          "The distinct parts would have "
              + components.features()
              + " teeth and holes, and the limit is "
              + MOST_FEATURES
              + ". Export one axis at a time, or use shorter pieces of one length"
              + (plain ? "." : ", or leave the teeth out with a plain export."));
    }
  }

  private Optional<Group> group(Axis axis) {
    Optional<Track> track = trackOf(axis);
    List<Occurrence> members =
        track
            .map(each -> new DriveSolids(each, components, plain, why -> omit(axis, why)).members())
            .orElse(List.of());
    if (members.isEmpty()) {
      return Optional.empty();
    }
    if (axis.getDrives() > 1) {
      members = sideBySide(axis, members, track.get().getThickness());
    }
    boolean fails = axis.getVerdict() == Verdict.FAIL;
    return Optional.of(
        new Group(
            components.unique(axis.getName() + (fails ? " (FAILING design)" : "")),
            fails ? String.join(" ", axis.getFailures()) : "Axis",
            members));
  }

  private Optional<Track> trackOf(Axis axis) {
    if (axis.getMechanism() instanceof Track track && Drawing.of(axis).isPresent()) {
      return Optional.of(track);
    }
    if (axis.getMechanism() instanceof Mesh mesh) {
      if (mesh.getRackHeight() > 0 && mesh.getFaceWidth() > 0) {
        return Optional.of(MeshSample.of(mesh));
      }
      omit(axis, "It is left out, because a mesh needs rack_height and face_width to be a solid.");
    } else if (Drawing.of(axis).isPresent()) {
      omit(axis, "It is left out, because the shape of an indexer is not known.");
    } else {
      omit(axis, "It is left out. " + Drawing.whyNone(axis));
    }
    return Optional.empty();
  }

  /** Places one drive several times, the first in the frame of the axis and the rest before it. */
  private List<Occurrence> sideBySide(Axis axis, List<Occurrence> parts, double thickness) {
    var drive = new Group(components.unique(axis.getName() + " drive"), "Drive", parts);
    double spacing = DRIVE_GRID * Math.ceil(2 * thickness / DRIVE_GRID);
    omit(
        axis,
        "The distance between its drives is not known. They are placed "
            + Decimals.length(spacing)
            + " mm apart, for you to move.");
    List<Occurrence> drives = new ArrayList<>();
    for (int index = 0; index < axis.getDrives(); index++) {
      drives.add(at(drive, Point.ORIGIN, index * spacing));
    }
    return drives;
  }

  private static Occurrence at(Group group, Point origin, double z) {
    return new Occurrence(group, new Vector3(origin.x(), origin.y(), z), 0);
  }

  private void omit(Axis axis, String sentence) {
    omissions.add(axis.getName() + ": " + sentence);
  }
}
