package org.pitchline.dsl.diagnostic;

import java.util.List;

/** The turns of phrase that messages share. */
public final class Wording {
  private static final int LONGEST_QUOTE = 48;

  private Wording() {}

  /** Quotes the user's text on one line, cut short if it is long. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted.append(quoted.length() <= text.length() ? "...'" : "'").toString();
  }

  /** Returns "a, b or c". */
  public static String anyOf(List<String> words) {
    return list(words, " or ");
  }

  /** Returns "a, b and c". */
  public static String allOf(List<String> words) {
    return list(words, " and ");
  }

  /** Returns a sentence, led by a space, that offers the words; or {@code otherwise} if none. */
  public static String didYouMean(List<String> words, String otherwise) {
    return words.isEmpty()
        ? otherwise
        : " Did you mean " + anyOf(words.stream().map(Wording::quote).toList()) + "?";
  }

  /** Returns the phrase as it starts a sentence. */
  public static String capitalised(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  private static String list(List<String> words, String lastJoint) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + lastJoint + words.get(last);
  }
}
