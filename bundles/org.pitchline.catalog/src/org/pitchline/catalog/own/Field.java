package org.pitchline.catalog.own;

import java.util.List;
import java.util.Locale;
import org.pitchline.core.part.PartKind;

/** The columns of a table of parts that are not ratings. */
enum Field {
  VENDOR,
  MODEL,
  CODE,
  DESCRIPTION,
  LENGTHS(PartKind.RACK),
  INTERNAL(PartKind.RING),
  STATIONS(PartKind.INDEX_UNIT),
  FLANGE(PartKind.MOTOR),
  /** The firm's own remarks, which are not read. */
  NOTE;

  private final List<PartKind> only;

  Field(PartKind... only) {
    this.only = List.of(only);
  }

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean belongsTo(List<PartKind> kinds) {
    return only.isEmpty() || kinds.containsAll(only);
  }
}
