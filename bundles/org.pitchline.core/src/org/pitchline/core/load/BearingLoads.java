package org.pitchline.core.load;

import org.pitchline.core.part.Part;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.English;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Doubt;
import org.pitchline.core.sheet.Limit;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.RotaryLoad;

/**
 * The loads that a table puts on the output bearing of a part: its weight, its imbalance and the
 * outside loads.
 *
 * @param depth how far the bearing's centre lies below the output face
 */
public record BearingLoads(Sheet sheet, TableLoad table, Part part, double depth) {
  /** Returns the force across the shaft, in N. */
  public double radial() {
    return load().radial().force() + weight() * table.across();
  }

  /** Returns the force along the shaft, in N. */
  public double axial() {
    return load().axial().force() + weight() * table.along();
  }

  /** Returns the moment that tilts the bearing, in Nm. Its parts may all pull the same way. */
  public double moment() {
    return load().radial().force() * (load().radial().arm() + depth)
        + load().axial().force() * load().axial().arm()
        + imbalanceMoment()
        + overhangMoment();
  }

  /** Checks the moment, where there is one or the part is rated for one. */
  public void checkMoment(Limit limit) {
    sheet.ledger().use(Topic.TILT);
    boolean heightOpen = table.across() > 0 && load().centreHeight().isEmpty();
    boolean open = table.across() > 0 && table.massOpen();
    if (moment() == 0 && !heightOpen && !open && limit.exact().isEmpty()) {
      return;
    }
    if (load().radial().force() > 0) {
      sheet.ledger().use(Topic.RADIAL_LOAD, Detail.ARM);
    }
    if (load().axial().force() > 0) {
      sheet.ledger().use(Topic.AXIAL_LOAD, Detail.ARM);
    }
    if (table.across() > 0) {
      sheet.ledger().use(Topic.CENTRE_HEIGHT);
    }
    if (table.sizeOpen()) {
      sheet.assume("what is given by its inertia has its centre of gravity on the axis");
    }
    sheet.put(
        ResultKind.BEARING_MOMENT,
        moment(),
        imbalanceMoment() + overhangMoment() == 0 && depth > 0 ? Source.of(part) : Source.PITCHLINE,
        "Fr · (Lr + Lc) + Fa · La + Mu + Mw",
        Term.of("Fr", "Radial load", load().radial().force(), DisplayUnit.N),
        Term.of("Lr", "Arm of the radial load", load().radial().arm(), DisplayUnit.MM),
        Term.of("Lc", "Depth of the bearing", depth, DisplayUnit.MM),
        Term.of("Fa", "Axial load", load().axial().force(), DisplayUnit.N),
        Term.of("La", "Arm of the axial load", load().axial().arm(), DisplayUnit.MM),
        Term.of("Mu", "Off-centre bodies: Σ m·g·r · cos τ", imbalanceMoment(), DisplayUnit.NM),
        Term.of(
            "Mw",
            "Weight on a tilted shaft: W · sin τ · (L2 + Lc)",
            overhangMoment(),
            DisplayUnit.NM));
    if (open) {
      sheet.doubt(ResultKind.BEARING_MOMENT, TableResults.OPEN_MASS);
    }
    if (heightOpen) {
      sheet.doubt(
          ResultKind.BEARING_MOMENT,
          Doubt.tooLow(
              "it leaves out how far the weight overhangs. Give the axis its centre_height."));
    }
    sheet.check(ResultKind.BEARING_MOMENT, limit);
  }

  /** Checks the force across the shaft. */
  public void checkRadial(ResultKind result, Limit limit) {
    check(
        result,
        limit,
        Topic.RADIAL_LOAD,
        Term.of("Fr", "Radial load", load().radial().force(), DisplayUnit.N),
        table.across());
  }

  /** Checks the force along the shaft. */
  public void checkAxial(ResultKind result, Limit limit) {
    check(
        result,
        limit,
        Topic.AXIAL_LOAD,
        Term.of("Fa", "Axial load", load().axial().force(), DisplayUnit.N),
        table.along());
  }

  /** Checks the outside force along the shaft, for a part whose limit on mass covers the weight. */
  public void checkOutsideAxial(ResultKind result, Limit limit) {
    check(
        result,
        limit,
        Topic.AXIAL_LOAD,
        Term.of("Fa", "Axial load", load().axial().force(), DisplayUnit.N),
        0);
  }

  /** Checks the radial load together with the pull of the off-centre bodies as they swing round. */
  public void checkSwing(double speed, double acceleration, Limit limit) {
    if (table.imbalance() > 0) {
      double pull = table.imbalance() * Math.hypot(speed * speed, acceleration);
      sheet.put(
          ResultKind.PEAK_RADIAL_LOAD,
          radial() + pull,
          Source.PITCHLINE,
          "Fr + Fu",
          Term.of("Fr", "Radial load and weight", radial(), DisplayUnit.N),
          Term.of("Fu", "Pull of the off-centre bodies: Σ m·r · √(ω⁴ + α²)", pull, DisplayUnit.N));
      sheet.check(ResultKind.PEAK_RADIAL_LOAD, limit);
    }
  }

  private void check(ResultKind result, Limit limit, Topic statement, Term outside, double share) {
    sheet.ledger().use(statement);
    double force = outside.value().si() + weight() * share;
    boolean open = share > 0 && table.massOpen();
    if (open) {
      sheet.doubt(result, TableResults.OPEN_MASS);
    }
    if (force > 0) {
      sheet.put(
          result,
          force,
          Source.PITCHLINE,
          outside.symbol() + " + W",
          outside,
          Term.of("W", "The weight that acts in this direction", weight() * share, DisplayUnit.N));
      sheet.check(result, limit);
    } else if (open) {
      limit.use(sheet);
      sheet.unknown(
          result,
          Topic.of(part.kind()).place(),
          "The "
              + English.inSentence(result.label())
              + " cannot be checked: "
              + TableResults.OPEN_MASS.reason());
    }
  }

  private double imbalanceMoment() {
    return table.imbalance() * Quantity.GRAVITY * table.along();
  }

  private double overhangMoment() {
    return weight() * table.across() * (load().centreHeight().orElse(0) + depth);
  }

  private double weight() {
    return table.mass() * Quantity.GRAVITY;
  }

  private RotaryLoad load() {
    return table.load();
  }
}
