package org.pitchline.core.strength;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Steel;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;

/** A pinion on its rack, reduced to a stress and a fatigue curve for each way in which it fails. */
final class RatedMesh {
  /** YM. A servo axis loads both flanks in turn, which bends each root both ways. */
  static final double REVERSAL = 0.7;

  private static final int COARSEST_GROUND = 6;
  private static final double LARGEST_HELIX = Math.toRadians(30);

  private final Engagement mesh;
  private final LoadSpread spread;
  private final FlankStress flank;
  private final RootSection pinionRoot;
  private final RootSection rackRoot;
  private final OptionalDouble rackHeight;
  private final Map<FailureMode, FatigueCurve> curves = new EnumMap<>(FailureMode.class);

  /** The stress under one newton, with every factor but Kv. */
  private final Map<FailureMode, Double> unitStresses = new EnumMap<>(FailureMode.class);

  RatedMesh(LoadSpread spread, Steel pinion, Steel rack, OptionalDouble rackHeight) {
    this.spread = spread;
    this.rackHeight = rackHeight;
    mesh = spread.mesh();
    flank = new FlankStress(mesh);
    pinionRoot = RootSection.ofPinion(mesh);
    rackRoot = RootSection.ofRack(mesh);
    for (FailureMode mode : FailureMode.values()) {
      Steel steel = mode.onPinion() ? pinion : rack;
      curves.put(
          mode,
          mode.onFlank()
              ? FatigueCurve.ofFlank(steel, filmFactor())
              : FatigueCurve.ofRoot(steel, root(mode), REVERSAL));
      unitStresses.put(
          mode,
          nominal(mode, 1)
              * (mode.onFlank()
                  ? contactFactor(mode) * Math.sqrt(spread.flankFaceFactor())
                  : spread.rootFaceFactor()));
    }
  }

  /** Says why the formulas do not hold for this mesh, where they do not. */
  Optional<String> outOfRange() {
    if (mesh.gear().startOfContact() <= 0) {
      return Optional.of("the pinion is undercut. More shift or more teeth avoid that");
    }
    if (!Bound.AT_MOST.holds(mesh.pinion().helix(), LARGEST_HELIX)) {
      return beyond(
          "helix angle", DisplayUnit.DEG.show(mesh.pinion().helix()).toString(), "up to 30 deg");
    }
    if (mesh.contactRatio() <= 1) {
      return beyond("contact ratio", Numbers.format(mesh.contactRatio()), "above 1");
    }
    if (mesh.virtualContactRatio() >= 2) {
      return beyond(
          "contact ratio in the normal section",
          Numbers.format(mesh.virtualContactRatio()),
          "below 2");
    }
    for (RootSection root : new RootSection[] {pinionRoot, rackRoot}) {
      if (!(root.sharpness() >= 1 && root.sharpness() < 8)) {
        return beyond("root's notch parameter", Numbers.format(root.sharpness()), "from 1 to 8");
      }
    }
    if (backing() <= 0.5) {
      return beyond(
          "rack's body under its teeth", Numbers.format(backing()) + " tooth heights", "above 0.5");
    }
    return spread.quality() > LoadSpread.COARSEST
        ? beyond("quality", String.valueOf(spread.quality()), "up to " + LoadSpread.COARSEST)
        : Optional.empty();
  }

  private static Optional<String> beyond(String what, String value, String range) {
    return Optional.of("the " + what + " is " + value + ", and the method holds " + range);
  }

  Engagement mesh() {
    return mesh;
  }

  LoadSpread spread() {
    return spread;
  }

  FlankStress flank() {
    return flank;
  }

  RootSection root(FailureMode mode) {
    return mode.onPinion() ? pinionRoot : rackRoot;
  }

  FatigueCurve curve(FailureMode mode) {
    return curves.get(mode);
  }

  /** Returns σH0 or σF0. */
  double nominal(FailureMode mode, double force) {
    return mode.onFlank() ? flank.nominal(force) : root(mode).nominal(force) * bodyFactor(mode);
  }

  /** Returns σH or σF, with the load factors of the mesh. */
  double stress(FailureMode mode, double force, double speed) {
    double load = force * spread.dynamicFactor(force, speed);
    return unitStresses.get(mode) * (mode.onFlank() ? Math.sqrt(load) : load);
  }

  /** Returns the force that causes a stress at a crawl, where Kv is 1. */
  double forceAt(FailureMode mode, double stress) {
    double ratio = stress / unitStresses.get(mode);
    return mode.onFlank() ? ratio * ratio : ratio;
  }

  /** Returns the static limit over the stress. */
  double safety(FailureMode mode, double force, double speed) {
    return curve(mode).staticLimit() / stress(mode, force, speed);
  }

  /** Returns the share of a tooth's life that one load uses up, with the least safety in hand. */
  double damage(FailureMode mode, double force, double speed) {
    return curve(mode).damage(mode.leastSafety() * stress(mode, force, speed));
  }

  /** Returns ZB or ZD. */
  double contactFactor(FailureMode mode) {
    return mode.onPinion() ? flank.pinionContactFactor() : flank.rackContactFactor();
  }

  /** Returns YB. A thin rack bends under its teeth, and adds to the stress in their roots. */
  double bodyFactor(FailureMode mode) {
    return mode.onPinion() || backing() >= 1.2 ? 1 : 1.6 * Math.log(2.242 / backing());
  }

  /**
   * Returns ZL·Zv·ZR. Their own formulas are for oil, so a greased rack takes DIN 3990's product.
   */
  double filmFactor() {
    return spread.quality() <= COARSEST_GROUND ? 0.92 : 0.85;
  }

  /** Returns the rack's body under its teeth, in tooth heights. */
  private double backing() {
    return rackHeight.orElse(Double.POSITIVE_INFINITY) / mesh.toothHeight() - 1;
  }
}
