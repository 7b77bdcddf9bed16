package org.pitchline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Lays a verdict out beside the lines of its axis. What does not fit after the first line goes on
 * after the next ones, in the same column. That adds no line, so the text never jumps.
 *
 * @param room the width of the editor
 * @param width how wide a text is drawn, in the same unit
 */
record VerdictFlow(int room, ToIntFunction<String> width) {
  private static final String GAP = "  ";

  /** What to write after each line, with the spaces before it; empty where there is nothing. */
  List<String> beside(List<String> lines, String verdict) {
    List<String> phrases = new ArrayList<>(List.of(verdict.split("(?<=[,;]) ")));
    int column = Math.min(width.applyAsInt(lines.get(0)), room / 2);
    var labels = new ArrayList<String>();
    for (String line : lines) {
      if (phrases.isEmpty()) {
        break;
      }
      int spaces = Math.max(0, column - width.applyAsInt(line)) / width.applyAsInt(" ");
      String start = " ".repeat(spaces) + GAP;
      // The first line always says something, and the last takes all that is left.
      int count = labels.size() == lines.size() - 1 ? phrases.size() : labels.isEmpty() ? 1 : 0;
      while (count < phrases.size()
          && width.applyAsInt(line + start + joined(phrases, count + 1)) <= room) {
        count++;
      }
      labels.add(count == 0 ? "" : start + joined(phrases, count));
      phrases.subList(0, count).clear();
    }
    return labels;
  }

  private static String joined(List<String> phrases, int count) {
    return String.join(" ", phrases.subList(0, count));
  }
}
