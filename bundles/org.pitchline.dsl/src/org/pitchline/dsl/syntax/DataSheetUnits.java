package org.pitchline.dsl.syntax;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.List;
import java.util.Map;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Region;

/** Units as data sheets print them, which would otherwise read as a faulty sum or quotient. */
final class DataSheetUnits {
  private static final Map<String, String> MEANT =
      Map.ofEntries(
          Map.entry("N.m", "Nm"),
          Map.entry("N-m", "Nm"),
          Map.entry("kg.m", "kg*m"),
          Map.entry("kg-m", "kg*m"),
          Map.entry("kg.cm", "kg*cm"),
          Map.entry("kg-cm", "kg*cm"),
          Map.entry("kgf.m", "kgf*m"),
          Map.entry("kgf-m", "kgf*m"),
          Map.entry("kgf.cm", "kgf*cm"),
          Map.entry("kgf-cm", "kgf*cm"),
          Map.entry("r/min", "rpm"),
          Map.entry("U/min", "rpm"),
          Map.entry("1/min", "rpm"));

  private DataSheetUnits() {}

  /** Refuses such a unit right after a number, and offers the language's own. */
  static void refuseAt(Cursor cursor) throws Rejection {
    if (cursor.atLineStart() || !cursor.isJoined(1) || !cursor.isJoined(2)) {
      return;
    }
    String typed = cursor.peek().text() + cursor.peek(1).text() + cursor.peek(2).text();
    String meant = MEANT.get(typed);
    if (meant != null) {
      Region region = Region.between(cursor.peek().offset(), cursor.peek(2).end());
      throw new Rejection(
          region,
          Code.UNKNOWN_UNIT,
          quote(typed) + " is not a unit here. Write " + quote(meant) + ".",
          Fix.spellings(region, List.of(meant)));
    }
  }
}
