package org.pitchline.cli.output;

import java.io.PrintWriter;

/** What {@code select} answers, as text or as the members of a JSON object. */
public sealed interface SelectAnswer extends Json.Members permits PartRanking, DriveRanking {
  /** Tells whether the catalogue has what the axis needs. */
  boolean anyWouldDo();

  void print(PrintWriter out);
}
