package org.pitchline.files.trace;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.files.table.NumberColumn;
import org.pitchline.files.table.TableException;

/** Reads the cells of a time column: running times, times of day, or counts since some epoch. */
final class TimeColumn {
  static final double DAY = 86_400;

  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:[\\d./-]{6,10}[ T_-]+)?(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?) ?(?:Z|UTC|[+-]\\d\\d:?\\d\\d)?");
  private static final Pattern EPOCH = Pattern.compile("\\d{10,20}(?:\\.\\d{1,12})?");

  private final NumberColumn values;
  private final boolean timesOfDay;
  private BigDecimal epoch;
  private boolean started;

  TimeColumn(NumberColumn values, boolean timesOfDay) {
    this.values = values;
    this.timesOfDay = timesOfDay;
  }

  static boolean isTimeOfDay(String cell) {
    return cell.indexOf(':') > 0 && TIME_OF_DAY.matcher(cell).matches();
  }

  void add(String cell, long line) throws TableException {
    if (!started && EPOCH.matcher(cell).matches()) {
      epoch = new BigDecimal(cell);
    }
    started = true;
    if (timesOfDay) {
      values.add(secondsOfDay(cell, line), line);
    } else if (epoch == null) {
      values.add(cell, line);
    } else if (EPOCH.matcher(cell).matches()) {
      // A double cannot hold such a count to its last digit, and the rounding would look like
      // noise.
      values.add(new BigDecimal(cell).subtract(epoch).doubleValue(), line);
    } else {
      throw new TableException(
          line, TableException.quote(cell) + " is not a time stamp like those before it.");
    }
  }

  private static double secondsOfDay(String cell, long line) throws TableException {
    Matcher time = TIME_OF_DAY.matcher(cell);
    if (!time.matches()) {
      throw new TableException(
          line, TableException.quote(cell) + " is not a time of day like those before it.");
    }
    return 3600 * Integer.parseInt(time.group(1))
        + 60 * Integer.parseInt(time.group(2))
        + Double.parseDouble(time.group(3).replace(',', '.'));
  }
}
