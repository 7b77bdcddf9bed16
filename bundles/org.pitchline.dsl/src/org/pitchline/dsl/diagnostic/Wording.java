package org.pitchline.dsl.diagnostic;

import java.util.List;
import org.pitchline.core.result.Phrases;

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

  /** Returns a sentence, led by a space, that offers the words; or {@code otherwise} if none. */
  public static String didYouMean(List<String> words, String otherwise) {
    return words.isEmpty()
        ? otherwise
        : " Did you mean " + Phrases.either(words.stream().map(Wording::quote).toList()) + "?";
  }

  /** Returns the phrase as it starts a sentence. */
  public static String capitalised(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }
}
