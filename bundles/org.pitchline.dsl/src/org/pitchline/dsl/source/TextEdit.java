package org.pitchline.dsl.source;

import java.util.Comparator;
import java.util.List;

/** Replaces one region of a text. */
public record TextEdit(Region region, String replacement) {

  public static TextEdit insert(int offset, String text) {
    return new TextEdit(new Region(offset, 0), text);
  }

  /** Returns {@code text} after edits that do not overlap, each of which refers to the old text. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingInt(e -> e.region().offset())).toList()) {
      result.append(text, copied, edit.region().offset()).append(edit.replacement());
      copied = edit.region().end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
