package org.pitchline.core.result;

import java.util.List;

/** Joins words into a list, the same way in every message. */
public final class Phrases {
  private Phrases() {}

  /** Joins choices, as in "19, 39 or 59". */
  public static String either(List<String> choices) {
    return join(choices, " or ");
  }

  /** Joins items, as in "a, b and c". */
  public static String all(List<String> items) {
    return join(items, " and ");
  }

  private static String join(List<String> items, String last) {
    int end = items.size() - 1;
    return end < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, end)) + last + items.get(end);
  }
}
