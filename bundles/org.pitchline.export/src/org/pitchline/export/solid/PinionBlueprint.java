package org.pitchline.export.solid;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.brep.Contour;
import org.pitchline.export.brep.Face;
import org.pitchline.export.brep.HelicalSweep;
import org.pitchline.export.brep.Solid;
import org.pitchline.export.brep.StraightSweep;
import org.pitchline.export.brep.Sweep;

/**
 * A pinion about the z axis, with the middle of its width at z = 0. A pin, or the middle of a tooth
 * gap, lies on the y axis. A bore of 0 is none.
 */
public sealed interface PinionBlueprint extends Blueprint {
  /** The pins of a roller pinion. */
  record PinCircle(int count, double circleDiameter, double diameter) {
    List<Contour> contours() {
      List<Contour> pins = new ArrayList<>();
      for (int pin = 0; pin < count; pin++) {
        pins.add(
            Contour.disc(Point.polar(circleDiameter / 2, 2 * Math.PI * pin / count), diameter));
      }
      return pins;
    }
  }

  /** Two discs on a hub, with the pins between them: one solid. */
  record Cage(
      PinCircle pins, double diameter, double discThickness, double gap, double hub, double bore)
      implements PinionBlueprint {
    @Override
    public List<Solid> solids() {
      Sweep sweep = StraightSweep.ALONG_Z;
      double inner = gap / 2;
      double outer = inner + discThickness;
      Contour disc = Contour.disc(Point.ORIGIN, diameter);
      List<Contour> posts = pins.contours();
      posts.add(Contour.disc(Point.ORIGIN, hub));
      List<Contour> feet = posts.stream().map(Contour::inverted).toList();
      List<Face> faces = new ArrayList<>();
      faces.add(sweep.bottom(-outer, disc, bored(bore)));
      faces.addAll(sweep.walls(disc, -outer, -inner));
      faces.add(sweep.top(-inner, disc, feet));
      posts.forEach(post -> faces.addAll(sweep.walls(post, -inner, inner)));
      faces.add(sweep.bottom(inner, disc, feet));
      faces.addAll(sweep.walls(disc, inner, outer));
      faces.add(sweep.top(outer, disc, bored(bore)));
      bored(bore).forEach(hole -> faces.addAll(sweep.walls(hole, -outer, outer)));
      return List.of(new Solid(faces));
    }

    @Override
    public long features() {
      return pins.count();
    }
  }

  /** The pins alone, each a solid, where what holds them is not known. */
  record BarePins(PinCircle pins, double length) implements PinionBlueprint {
    @Override
    public List<Solid> solids() {
      return pins.contours().stream()
          .map(pin -> StraightSweep.ALONG_Z.prism(pin, List.of(), -length / 2, length / 2))
          .toList();
    }

    @Override
    public long features() {
      return pins.count();
    }
  }

  /** A pinion without its teeth. */
  record Blank(double diameter, double width, double bore) implements PinionBlueprint {
    @Override
    public List<Solid> solids() {
      Contour outline = Contour.disc(Point.ORIGIN, diameter);
      return List.of(StraightSweep.ALONG_Z.prism(outline, bored(bore), -width / 2, width / 2));
    }

    @Override
    public long features() {
      return 1;
    }
  }

  /**
   * An involute pinion.
   *
   * @param twist the radians that its teeth turn anticlockwise for each millimetre of z
   */
  record Gear(
      ToothOutline outline, int teeth, double diameter, double twist, double width, double bore)
      implements PinionBlueprint {
    @Override
    public List<Solid> solids() {
      Sweep upright = StraightSweep.ALONG_Z;
      Sweep sweep = twist == 0 ? upright : helix();
      double half = width / 2;
      Contour section = outline.around(teeth, false);
      List<Face> faces = new ArrayList<>(sweep.walls(section, -half, half));
      for (double level : new double[] {-half, half}) {
        Face side = sweep.top(level, section, List.of()).pierced(upright.loops(bored(bore), level));
        faces.add(level < 0 ? side.flipped() : side);
      }
      bored(bore).forEach(hole -> faces.addAll(upright.walls(hole, -half, half)));
      return List.of(new Solid(faces));
    }

    /** A twisted tooth takes as much again for each span of its helix. */
    @Override
    public long features() {
      return teeth * (twist == 0 ? 1 : 1L + helix().spans(width));
    }

    private HelicalSweep helix() {
      return new HelicalSweep(twist, diameter / 2);
    }
  }

  private static List<Contour> bored(double bore) {
    return bore > 0 ? List.of(Contour.hole(Point.ORIGIN, bore)) : List.of();
  }
}
