package org.pitchline.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.DisplayUnit;

/** A servo motor, with the flange codes that fit it to reducers. */
public record Motor(Listing listing, Ratings ratings, List<Flange> flanges) implements Part {
  /** A flange code for one family of reducers. An empty family stands for any. */
  public record Flange(String family, String code) {
    /** Returns the motor shaft in metres, which the code's last two digits state. */
    public OptionalDouble shaft() {
      return code.matches("[A-Za-z0]\\d{4}")
          ? OptionalDouble.of(DisplayUnit.MM.toSi(Integer.parseInt(code.substring(3))))
          : OptionalDouble.empty();
    }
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
