package org.pitchline.cli.output;

import java.io.PrintWriter;
import java.util.List;
import org.pitchline.cli.console.Terminal;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Region;

/** Prints diagnostics as a compiler does, each with its source line and a mark under the place. */
public final class DiagnosticText {
  /** How many characters of a long line are shown before and after the start of the place. */
  private static final int CONTEXT = 80;

  private static final String ELLIPSIS = "...";

  private DiagnosticText() {}

  public static void print(List<Diagnostic> diagnostics, PrintWriter out) {
    for (Diagnostic diagnostic : diagnostics) {
      out.println(Terminal.printable(diagnostic.toString()));
      excerpt(diagnostic, out);
    }
  }

  private static void excerpt(Diagnostic diagnostic, PrintWriter out) {
    String text = diagnostic.source().text();
    Region line = diagnostic.source().lineRegion(diagnostic.line());
    if (line.length() == 0) {
      return;
    }
    int start = Math.min(diagnostic.region().offset(), line.end());
    int from = whole(text, Math.max(line.offset(), start - CONTEXT));
    int to = whole(text, Math.min(line.end(), start + CONTEXT));
    String before = (from > line.offset() ? ELLIPSIS : "") + text.substring(from, start);
    String after = text.substring(start, to) + (to < line.end() ? ELLIPSIS : "");
    int marked = Terminal.width(text.substring(start, Math.min(diagnostic.region().end(), to)));
    String number = "  " + diagnostic.line();
    out.println(number + " | " + Terminal.printable(before + after));
    out.println(
        " ".repeat(number.length())
            + " | "
            + " ".repeat(Terminal.width(before))
            + "^".repeat(Math.max(1, marked)));
  }

  /** Moves an offset out of the middle of a surrogate pair. */
  private static int whole(String text, int offset) {
    return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset - 1
        : offset;
  }
}
