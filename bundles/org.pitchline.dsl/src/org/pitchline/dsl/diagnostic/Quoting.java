package org.pitchline.dsl.diagnostic;

import java.util.List;
import org.pitchline.core.result.English;

/** Quotes the user's words in a message. */
public final class Quoting {
  private static final int LONGEST_QUOTE = 48;

  private Quoting() {}

  /** Quotes the user's text on one line, cut short if it is long. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted.append(quoted.length() <= text.length() ? "...'" : "'").toString();
  }

  /** Returns a sentence, led by a space, that offers the words; or {@code otherwise} if none. */
  public static String didYouMean(List<String> words, String otherwise) {
    return words.isEmpty()
        ? otherwise
        : " Did you mean " + English.either(words.stream().map(Quoting::quote).toList()) + "?";
  }
}
