package org.pitchline.files.trace;

/** How a spec points at a column of a trace. */
public sealed interface ColumnReference {
  /** By its heading, with or without the unit, in any letter case. */
  record Named(String heading) implements ColumnReference {}

  /** By its place, counted from 1. */
  record Numbered(int number) implements ColumnReference {}
}
