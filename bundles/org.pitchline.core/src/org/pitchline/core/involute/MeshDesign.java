package org.pitchline.core.involute;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchline.core.geometry.InvoluteGear;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Topic;
import org.pitchline.core.spec.MeshSpec;

/** Finds the pinion that a mesh describes: its normal module, helix and profile shift. */
public final class MeshDesign {
  static final double STANDARD_PRESSURE_ANGLE = Math.toRadians(20);

  private MeshDesign() {}

  /**
   * Returns the pinion of a mesh.
   *
   * @throws InputException where no gear has this geometry
   */
  public static Toothing.Involute pinion(MeshSpec spec) {
    var chain = new ArrayList<MeshSpec>(List.of(spec));
    while (chain.get(chain.size() - 1).position().orElse(null)
        instanceof MeshSpec.Replaces replaces) {
      chain.add(replaces.original());
    }
    OptionalDouble distance = OptionalDouble.empty();
    for (int i = chain.size() - 1; i > 0; i--) {
      distance = replacedDistance(chain.get(i), distance);
    }
    return pinion(spec, distance);
  }

  private static OptionalDouble replacedDistance(MeshSpec original, OptionalDouble inherited) {
    try {
      return OptionalDouble.of(
          pinion(original, inherited).mountingDistance(height(original, Topic.REPLACES)));
    } catch (InputException e) {
      throw impossible(
          Topic.REPLACES, "The mesh " + original.name() + " cannot be replaced. " + e.getMessage());
    }
  }

  private static Toothing.Involute pinion(MeshSpec spec, OptionalDouble inherited) {
    Toothing.Involute plain = unshifted(spec);
    MeshSpec.Position position = spec.position().orElse(new MeshSpec.Shift(0));
    Topic topic =
        position instanceof MeshSpec.Shift
            ? Topic.SHIFT
            : position instanceof MeshSpec.Replaces ? Topic.REPLACES : Topic.MOUNTING_DISTANCE;
    double shift =
        position instanceof MeshSpec.Shift given
            ? given.shift()
            : ((position instanceof MeshSpec.MountingDistance given
                        ? given.distance()
                        : inherited.orElseThrow())
                    - plain.mountingDistance(height(spec, topic)))
                / plain.normalModule();
    Toothing.Involute pinion = shifted(plain, shift);
    if (!new InvoluteGear(pinion).exists()) {
      throw impossible(
          spec.position().isPresent() ? topic : Topic.TEETH, whatIsPossible(spec, plain, shift));
    }
    if (spec.rackHeight().orElse(Double.MAX_VALUE)
        <= InvoluteGear.WHOLE_DEPTH * plain.normalModule()) {
      throw impossible(
          Topic.RACK_HEIGHT,
          "The rack must be higher than its teeth, which take "
              + DisplayUnit.MM.show(InvoluteGear.WHOLE_DEPTH * plain.normalModule())
              + ".");
    }
    return pinion;
  }

  private static Toothing.Involute unshifted(MeshSpec spec) {
    MeshSpec.Size size = spec.size();
    OptionalDouble transverse =
        size.transverseModule().isPresent()
            ? size.transverseModule()
            : size.circularPitch().stream().map(pitch -> pitch / Math.PI).findFirst();
    long given =
        Stream.of(size.normalModule(), size.transverseModule(), size.circularPitch(), size.helix())
            .filter(OptionalDouble::isPresent)
            .count();
    if (given > 2
        || size.transverseModule().isPresent() && size.circularPitch().isPresent()
        || size.normalModule().isEmpty() && transverse.isEmpty()) {
      throw impossible(
          Topic.AXIS,
          "A mesh takes two of normal_module, transverse_module or circular_pitch, and helix. A module or the pitch alone means spur teeth.");
    }
    double helix = size.helix().orElse(0);
    if (size.normalModule().isPresent() && transverse.isPresent()) {
      helix = helix(size, size.normalModule().getAsDouble(), transverse.getAsDouble());
    }
    if (!(Math.abs(helix) < Math.PI / 2)) {
      throw impossible(Topic.HELIX, "A helix angle lies under 90 deg.");
    }
    double normal =
        size.normalModule().isPresent()
            ? size.normalModule().getAsDouble()
            : transverse.getAsDouble() * Math.cos(helix);
    return new Toothing.Involute(
        spec.teeth(),
        normal,
        Math.abs(helix),
        spec.pressureAngle().orElse(STANDARD_PRESSURE_ANGLE),
        0);
  }

  private static double helix(MeshSpec.Size size, double normal, double transverse) {
    if (Bound.AT_MOST.holds(normal, transverse)) {
      return Bound.AT_LEAST.holds(normal, transverse) ? 0 : Math.acos(normal / transverse);
    }
    String module = DisplayUnit.MM.show(normal).toString();
    throw size.circularPitch().isPresent()
        ? impossible(
            Topic.CIRCULAR_PITCH,
            "With a normal module of "
                + module
                + " the circular pitch is at least π × the module, "
                + DisplayUnit.MM.show(Math.PI * normal).text(6)
                + ". This pitch allows a normal module of up to "
                + DisplayUnit.MM.show(transverse).text(6)
                + ".")
        : impossible(
            Topic.TRANSVERSE_MODULE,
            "The transverse module is at least the normal module, "
                + module
                + ". Are the two swapped?");
  }

  private static Toothing.Involute shifted(Toothing.Involute plain, double shift) {
    return new Toothing.Involute(
        plain.teeth(), plain.normalModule(), plain.helix(), plain.pressureAngle(), shift);
  }

  /** Scans the shifts for those that leave a tooth. */
  private static String whatIsPossible(MeshSpec spec, Toothing.Involute plain, double shift) {
    double[] possible =
        IntStream.rangeClosed(-500, 500)
            .mapToDouble(step -> step / 100.0)
            .filter(x -> new InvoluteGear(shifted(plain, x)).exists())
            .toArray();
    if (possible.length == 0) {
      return "No profile shift gives a pinion of "
          + plain.teeth()
          + " teeth at this pressure angle. Use more teeth, or an angle near 20 deg.";
    }
    double least = possible[0];
    double most = possible[possible.length - 1];
    String distances =
        spec.rackHeight().stream()
            .mapToObj(
                height ->
                    ", which are mounting distances of "
                        + DisplayUnit.MM.show(shifted(plain, least).mountingDistance(height))
                        + " to "
                        + DisplayUnit.MM.show(shifted(plain, most).mountingDistance(height)))
            .findFirst()
            .orElse("");
    return "A profile shift of "
        + Numbers.format(shift)
        + " leaves a pinion of "
        + plain.teeth()
        + " teeth without a usable tooth. Shifts from "
        + Numbers.format(least)
        + " to "
        + Numbers.format(most)
        + " are possible"
        + distances
        + "; another number of teeth moves that range.";
  }

  private static double height(MeshSpec spec, Topic topic) {
    return spec.rackHeight()
        .orElseThrow(
            () ->
                impossible(
                    topic,
                    "A mounting distance is measured from the rack's base, so "
                        + spec.name()
                        + " needs its rack_height."));
  }

  private static InputException impossible(Topic topic, String message) {
    return new InputException(FindingCode.IMPOSSIBLE_MESH, topic.place(), message);
  }
}
