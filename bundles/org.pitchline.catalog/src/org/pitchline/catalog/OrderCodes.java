package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;

/** Fills in and recognises order codes, whose patterns hold open fields in braces. */
final class OrderCodes {
  private static final String CONFIRM = "confirm with vendor";
  private static final String NO_FLANGE = "000";

  private final Vendors vendors;

  OrderCodes(Vendors vendors) {
    this.vendors = vendors;
  }

  OrderCode fill(Listing listing, CodeField... fields) {
    String pattern = listing.codePattern();
    String code = pattern.replace("{brake}", OrderCode.OPEN);
    var notes = new ArrayList<String>();
    if (pattern.contains("{brake}")) {
      notes.add("put the options, with the brake, for " + OrderCode.OPEN);
    }
    for (CodeField field : fields) {
      code = fill(code, listing.name().vendor(), field);
      if (field instanceof CodeField.MotorFit motor) {
        openPoint(pattern, motor).ifPresent(notes::add);
      }
    }
    if (listing.codeInPart() || !notes.isEmpty()) {
      notes.add(0, CONFIRM);
    }
    return new OrderCode(code, String.join("; ", notes));
  }

  private static Optional<String> openPoint(String pattern, CodeField.MotorFit motor) {
    if (pattern.contains("{flange}") && motor.flange().isEmpty()) {
      return Optional.of(
          "put the motor's flange code for "
              + flange(motor)
              + ", or "
              + NO_FLANGE
              + " and its shaft diameter for no flange");
    }
    if (pattern.contains("{flange}") && flange(motor).startsWith(NO_FLANGE)) {
      return Optional.of(NO_FLANGE + " means no motor flange");
    }
    return pattern.contains("{bore}") && motor.shaft().isEmpty()
        ? Optional.of("put the motor's shaft diameter for " + OrderCode.OPEN)
        : Optional.empty();
  }

  /** A flange code is three characters for the flange, and two for the motor's shaft. */
  private static String flange(CodeField.MotorFit motor) {
    return motor.flange().orElse("___" + bore(motor));
  }

  private static String bore(CodeField.MotorFit motor) {
    return motor.shaft().isPresent()
        ? padded(Math.round(DisplayUnit.MM.fromSi(motor.shaft().getAsDouble())), 2)
        : OrderCode.OPEN;
  }

  /** Tells whether a code is one of this part's, with any values in its open fields. */
  static boolean matches(Part part, String code) {
    String ratio =
        part.rating(Rating.RATIO).stream().mapToObj(Numbers::plain).findFirst().orElse("\\d+");
    String pattern =
        part.listing()
            .codePattern()
            .replaceAll("[^\\w{}-]", "\\\\$0")
            .replace("{ratio}", ratio)
            .replaceAll("\\{(-?[A-Z])}", "(?:$1)?")
            .replaceAll("\\{[^}]*}", "[\\\\w.]+")
            .replaceAll("[{}]", "\\\\$0");
    return !pattern.isEmpty()
        && Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(code).matches();
  }

  private String fill(String code, String vendor, CodeField field) {
    if (field instanceof CodeField.Make make) {
      return code.replace("{finish}", vendors.finishDigit(vendor, make.finish()))
          .replace("{grade}", make.grade() == Grade.PREMIUM ? "B" : "A");
    }
    if (field instanceof CodeField.Bar bar) {
      return code.replace("{holes}", bar.bottom() ? "Y" : "F")
          .replace("{length}", millimetres(bar.length()))
          .replace("{cm}", padded(Math.round(bar.length() * 100), 3));
    }
    if (field instanceof CodeField.Arc arc) {
      // The catalogue writes 37.4° as 37, so the fraction is dropped.
      return code.replace("{angle}", padded((long) DisplayUnit.DEG.show(arc.angle()).value(), 2));
    }
    if (field instanceof CodeField.Ratio ratio) {
      return code.replace("{ratio}", Numbers.plain(ratio.ratio()));
    }
    if (field instanceof CodeField.MotorFit motor) {
      return code.replace("{flange}", flange(motor)).replace("{bore}", bore(motor));
    }
    boolean wanted = ((CodeField.Accessory) field).wanted();
    return code.replace("{-L}", wanted ? "-L" : "")
        .replace("{L}", wanted ? "L" : "")
        .replace("{-A}", wanted ? "-A" : "");
  }

  private static String millimetres(double length) {
    return Numbers.plain(DisplayUnit.MM.fromSi(length));
  }

  private static String padded(long number, int digits) {
    String text = Long.toString(number);
    return "0".repeat(Math.max(0, digits - text.length())).concat(text);
  }
}
