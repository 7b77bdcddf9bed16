package org.pitchline.dsl.ide.drives;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.core.part.Part;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Check;
import org.pitchline.core.sizing.WholeDrive;

/** A column of the table in which drives are compared. A cell that is not known is blank. */
public enum DriveColumn {
  TRACK("Rack or ring"),
  GEARBOX("Gearbox"),
  RATIO("Ratio"),
  MOTOR("Motor"),
  POWER("Power"),
  USED("Used"),
  LIFE("Life"),
  INERTIA_RATIO("Inertia ratio"),
  MASS("Mass"),
  PRICE("Price"),
  MOST_USED("Most used check");

  private static final int DIGITS = 3;

  private final String title;

  DriveColumn(String title) {
    this.title = title;
  }

  /** Returns the columns in which at least one of these drives has something to show. */
  public static List<DriveColumn> filledBy(List<WholeDrive> drives) {
    return Stream.of(values())
        .filter(column -> drives.stream().anyMatch(drive -> !column.text(drive).isEmpty()))
        .toList();
  }

  public String title() {
    return title;
  }

  /** Whether its cells are plain figures, which are aligned on the right. */
  public boolean isNumeric() {
    return this != TRACK && this != GEARBOX && this != MOTOR && this != MOST_USED;
  }

  /** Returns a drive's cell. */
  public String text(WholeDrive drive) {
    if (this == MOST_USED) {
      return drive.mostUsed().map(check -> check.result().label()).orElse("");
    }
    if (!isNumeric()) {
      return part(drive).map(part -> part.name().toString()).orElse("");
    }
    OptionalDouble figure = figure(drive);
    if (figure.isEmpty()) {
      return "";
    }
    double value = figure.getAsDouble();
    return switch (this) {
      case POWER -> DisplayUnit.W.show(value).text(DIGITS);
      case USED -> Numbers.percent(value);
      case LIFE -> DisplayUnit.H.show(value).toString();
      case MASS -> DisplayUnit.KG.show(value).text(DIGITS);
      case INERTIA_RATIO -> Numbers.format(value, DIGITS);
      default -> Numbers.format(value);
    };
  }

  /** Returns the order of this column: figures by value, parts by name, and blank cells last. */
  public Comparator<WholeDrive> order(boolean descending) {
    Comparator<WholeDrive> rising =
        Comparator.<WholeDrive>comparingDouble(drive -> figure(drive).orElse(0))
            .thenComparing(this::text);
    return Comparator.comparing((WholeDrive drive) -> text(drive).isEmpty())
        .thenComparing(descending ? rising.reversed() : rising);
  }

  private Optional<? extends Part> part(WholeDrive drive) {
    return this == TRACK ? drive.track() : this == GEARBOX ? drive.gearbox() : drive.motor();
  }

  private OptionalDouble figure(WholeDrive drive) {
    return switch (this) {
      case TRACK, GEARBOX, MOTOR, MOST_USED -> OptionalDouble.empty();
      case RATIO -> drive.ratio();
      case POWER -> drive.power();
      case USED -> drive.mostUsed().map(Check::utilisation).orElse(OptionalDouble.empty());
      case LIFE -> drive.life().stream().mapToDouble(Measure::si).findFirst();
      case INERTIA_RATIO -> drive.inertiaRatio();
      case MASS -> drive.mass();
      case PRICE -> drive.price();
    };
  }
}
