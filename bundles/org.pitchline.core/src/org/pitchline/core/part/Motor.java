package org.pitchline.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;

/**
 * A servo motor.
 *
 * @param flanges the codes that fit it to reducers
 * @param brakeVersion the same motor with a holding brake, where it is sold in both forms
 */
public record Motor(
    Listing listing, Ratings ratings, List<Flange> flanges, Optional<BrakeVersion> brakeVersion)
    implements Part {
  private static final List<Rating> CHANGED_BY_BRAKE =
      List.of(Rating.INERTIA, Rating.MASS, Rating.PRICE, Rating.BRAKE_TORQUE);

  /** Returns a motor that comes in one form only. */
  public Motor(Listing listing, Ratings ratings, List<Flange> flanges) {
    this(listing, ratings, flanges, Optional.empty());
  }

  /**
   * How a motor is listed with a brake, and what is known of the figures that the brake changes.
   */
  public record BrakeVersion(Listing listing, Ratings ratings) {}

  /** A flange code for one family of reducers. An empty family stands for any. */
  public record Flange(String family, String code) {
    /** Tells whether the code orders the reducer with no flange at all. */
    public boolean bare() {
      return code.startsWith("000");
    }

    /** Returns the motor shaft in metres, which the code's last two digits state. */
    public OptionalDouble shaft() {
      return code.matches("[A-Za-z0]\\d{4}")
          ? OptionalDouble.of(DisplayUnit.MM.toSi(Integer.parseInt(code.substring(3))))
          : OptionalDouble.empty();
    }
  }

  /** Tells whether it is ordered with a brake. */
  public boolean hasBrake() {
    return is(Trait.BRAKED) || ratings.has(Rating.BRAKE_TORQUE);
  }

  /** Returns its version with a brake, or this motor where there is no other. */
  public Motor braked() {
    return brakeVersion
        .map(
            brake ->
                new Motor(
                    brake.listing(), ratings.taking(CHANGED_BY_BRAKE, brake.ratings()), flanges))
        .orElse(this);
  }

  /** Returns its shaft diameter in metres, as it is rated or as its flange code states it. */
  public OptionalDouble shaft(MotorSeat seat) {
    return ratings.has(Rating.SHAFT)
        ? ratings.get(Rating.SHAFT)
        : flange(seat).map(Flange::shaft).orElse(OptionalDouble.empty());
  }

  /** Returns the flange that fits this motor to a seat, where it is known. */
  public Optional<Flange> flange(MotorSeat seat) {
    return flanges.stream()
        .filter(
            flange ->
                flange.family.isEmpty() || flange.family.equals(seat.flangeFamily().orElse("")))
        .findFirst();
  }

  @Override
  public PartKind kind() {
    return PartKind.MOTOR;
  }
}
