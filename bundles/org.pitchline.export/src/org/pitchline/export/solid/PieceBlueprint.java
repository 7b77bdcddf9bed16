package org.pitchline.export.solid;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.brep.Contour;
import org.pitchline.export.brep.Face;
import org.pitchline.export.brep.Solid;
import org.pitchline.export.brep.StraightSweep;
import org.pitchline.export.brep.Sweep;

/**
 * A rack piece or a ring segment, lying as it would if it started at position 0 of its track.
 *
 * @param length along the pitch curve
 * @param endless whether it is a ring in one piece
 */
record PieceBlueprint(
    TrackSection section, double length, boolean endless, List<Bore> bores, List<Tap> taps)
    implements Blueprint {
  private static final Sweep UPRIGHT = StraightSweep.ALONG_Z;

  /** A hole along z. Its counterbore, in the face towards +z, has a depth of 0 if there is none. */
  record Bore(Point centre, double diameter, double counterboreDiameter, double counterboreDepth) {
    Contour shank() {
      return Contour.hole(centre, diameter);
    }

    Contour mouth() {
      return counterboreDepth > 0 ? Contour.hole(centre, counterboreDiameter) : shank();
    }
  }

  /** A blind hole in the base of a rack, with its centre in x and z. */
  record Tap(Point centre, double diameter, double depth) {
    Contour mouth() {
      return Contour.hole(centre, diameter);
    }
  }

  @Override
  public long features() {
    return section.teeth().map(row -> (long) row.teethIn(length)).orElse(0L)
        + bores.size()
        + taps.size();
  }

  @Override
  public List<Solid> solids() {
    List<Face> faces = new ArrayList<>();
    if (!endless) {
      addPiece(faces);
    } else if (section.boss().isPresent()) {
      addRingWithBoss(faces, section.boss().get());
    } else {
      addRing(faces);
    }
    return List.of(new Solid(faces));
  }

  private void addPiece(List<Face> faces) {
    double thickness = section.thickness();
    Sweep sweep = StraightSweep.leaning(section.lean(), thickness / 2);
    Contour outline = section.outline(length);
    faces.addAll(sweep.walls(outline, 0, thickness));
    int base = faces.size() - 2;
    List<Contour> mouths = taps.stream().map(Tap::mouth).toList();
    faces.set(base, faces.get(base).pierced(StraightSweep.AGAINST_Y.loops(mouths, 0)));
    for (Tap tap : taps) {
      faces.addAll(StraightSweep.AGAINST_Y.walls(tap.mouth(), -tap.depth(), 0));
      faces.add(StraightSweep.AGAINST_Y.top(-tap.depth(), tap.mouth().inverted(), List.of()));
    }
    addDrilledFaces(faces, sweep, outline, List.of(), 0);
  }

  private void addRing(List<Face> faces) {
    Contour teeth = section.toothedCircle(length);
    Contour back = section.backCircle();
    faces.addAll(UPRIGHT.walls(teeth, 0, section.thickness()));
    faces.addAll(UPRIGHT.walls(back, 0, section.thickness()));
    boolean internal = section.isInternal();
    addDrilledFaces(faces, UPRIGHT, internal ? back : teeth, List.of(internal ? teeth : back), 0);
  }

  private void addRingWithBoss(List<Face> faces, TrackSection.Hub boss) {
    double thickness = section.thickness();
    double overhang = boss.overhang();
    Contour teeth = section.toothedCircle(length);
    Contour step = Contour.disc(Point.ORIGIN, boss.diameter());
    Contour bore = section.backCircle();
    faces.addAll(UPRIGHT.walls(teeth, 0, thickness));
    faces.add(UPRIGHT.bottom(0, teeth, List.of(step.inverted())));
    faces.add(UPRIGHT.top(thickness, teeth, List.of(step.inverted())));
    faces.addAll(UPRIGHT.walls(step, -overhang, 0));
    faces.addAll(UPRIGHT.walls(step, thickness, thickness + overhang));
    faces.addAll(UPRIGHT.walls(bore, -overhang, thickness + overhang));
    addDrilledFaces(faces, UPRIGHT, step, List.of(bore), overhang);
  }

  /** Adds the two faces that the bores pass through, and the bores, which never lean. */
  private void addDrilledFaces(
      List<Face> faces, Sweep sweep, Contour outline, List<Contour> openings, double overhang) {
    double low = -overhang;
    double high = section.thickness() + overhang;
    List<Contour> shanks = bores.stream().map(Bore::shank).toList();
    List<Contour> mouths = bores.stream().map(Bore::mouth).toList();
    faces.add(sweep.top(low, outline, openings).pierced(UPRIGHT.loops(shanks, low)).flipped());
    faces.add(sweep.top(high, outline, openings).pierced(UPRIGHT.loops(mouths, high)));
    for (Bore bore : bores) {
      double seat = high - bore.counterboreDepth();
      faces.addAll(UPRIGHT.walls(bore.shank(), low, seat));
      if (bore.counterboreDepth() > 0) {
        faces.add(UPRIGHT.top(seat, bore.mouth().inverted(), List.of(bore.shank())));
        faces.addAll(UPRIGHT.walls(bore.mouth(), seat, high));
      }
    }
  }
}
