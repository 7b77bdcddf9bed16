package org.pitchline.core.result;

import java.util.List;

/** Lists and capitals, the same in every message. */
public final class English {
  private English() {}

  /** Joins choices, as in "19, 39 or 59". */
  public static String either(List<String> choices) {
    return join(choices, " or ");
  }

  /** Joins items, as in "a, b and c". */
  public static String all(List<String> items) {
    return join(items, " and ");
  }

  /** Returns a phrase as it starts a sentence. */
  public static String capitalised(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  /** Returns a label as it stands in the middle of a sentence. */
  public static String inSentence(String label) {
    return Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  private static String join(List<String> items, String last) {
    int end = items.size() - 1;
    return end < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, end)) + last + items.get(end);
  }
}
