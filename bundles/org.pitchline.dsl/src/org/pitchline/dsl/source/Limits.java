package org.pitchline.dsl.source;

import org.pitchline.files.text.TextFiles;

/** The sizes beyond which a spec is refused. */
public final class Limits {
  /** The most levels of nesting, and the longest chain of imports, lets or carried axes. */
  public static final int DEPTH = 200;

  /** The largest spec, in bytes on the disk or in characters in an editor. */
  public static final int SIZE = TextFiles.MAX_BYTES;

  public static final int MEGABYTES = SIZE / (1024 * 1024);

  private Limits() {}

  public static String chainOf(String links) {
    return "This ends a chain of more than " + DEPTH + " " + links + ", which is the limit.";
  }
}
