package org.pitchline.catalog;

import java.util.regex.Pattern;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Grade;
import org.pitchline.core.part.Listing;
import org.pitchline.core.part.OrderCode;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;

/** Fills in and recognises order codes, whose patterns hold open fields in braces. */
final class OrderCodes {
  private static final String CONFIRM = "confirm with vendor";
  private static final String OPEN_BORE = "__";

  private final Vendors vendors;

  OrderCodes(Vendors vendors) {
    this.vendors = vendors;
  }

  OrderCode fill(Listing listing, CodeField... fields) {
    String code = listing.codePattern();

    for (CodeField field : fields) {
      code = fill(code, listing.name().vendor(), field);
    }
    String note = listing.codeInPart() ? CONFIRM : "";
    if (code.contains(OPEN_BORE) && !listing.codePattern().contains(OPEN_BORE)) {
      note = CONFIRM + "; put the motor's shaft diameter for " + OPEN_BORE;
    } else if (code.contains("-000") && listing.codePattern().contains("{flange}")) {
      note = CONFIRM + "; 000 means no motor flange";
    }
    return new OrderCode(code, note);
  }

  /** Tells whether a code is one of this part's, with any values in its open fields. */
  static boolean matches(Part part, String code) {
    String ratio =
        part.rating(Rating.RATIO).stream().mapToObj(Numbers::plain).findFirst().orElse("\\d+");
    String pattern =
        part.listing()
            .codePattern()
            .replace("{ratio}", ratio)
            .replaceAll("\\{(-?[A-Z])}", "(?:$1)?")
            .replaceAll("\\{[^}]*}", "[\\\\w.]+");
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
      String bore =
          motor.shaft().isPresent()
              ? padded(Math.round(DisplayUnit.MM.fromSi(motor.shaft().getAsDouble())), 2)
              : OPEN_BORE;
      // Apex names the gearbox after its largest bore, which stands until the shaft is known.
      return code.replace("{flange}", motor.flange().orElse("000" + bore))
          .replace("{bore}", bore)
          .replace("{shaft|24}", motor.shaft().isPresent() ? bore : "24");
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
