package org.pitchline.ui.style;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;

/**
 * Shows the little Markdown that the language services write: bold, code, lists and code blocks.
 */
public final class MarkdownRenderer {
  private static final Pattern INLINE =
      Pattern.compile("\\\\(\\p{Punct})|\\*\\*(.+?)\\*\\*|`([^`]+)`");

  private static final String BULLET = "• ";
  private static final int BULLET_WIDTH = 12;

  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  private MarkdownRenderer() {}

  /** Replaces the content of a widget. */
  public static void show(StyledText widget, String markdown) {
    MarkdownRenderer rendered = new MarkdownRenderer();
    boolean inBlock = false;
    for (String line : markdown.strip().lines().toList()) {
      if (line.startsWith("```")) {
        inBlock = !inBlock;
        continue;
      }
      rendered.text.append(rendered.text.isEmpty() ? "" : "\n");
      if (inBlock) {
        rendered.code(line);
      } else {
        rendered.prose(line.startsWith("- ") ? BULLET + line.substring(2) : line);
      }
    }
    widget.setText(rendered.text.toString());
    widget.setStyleRanges(rendered.styles.toArray(StyleRange[]::new));
    for (int line = 0; line < widget.getLineCount(); line++) {
      widget.setLineWrapIndent(line, 1, widget.getLine(line).startsWith(BULLET) ? BULLET_WIDTH : 0);
    }
  }

  /** Makes plain words safe to put into Markdown. */
  public static String escape(String words) {
    return words.replaceAll("[\\\\*`]", "\\\\$0");
  }

  private void prose(String line) {
    Matcher mark = INLINE.matcher(line);
    int done = 0;
    while (mark.find()) {
      text.append(line, done, mark.start());
      if (mark.group(1) != null) {
        text.append(mark.group(1));
      } else if (mark.group(2) != null) {
        styled(mark.group(2).replaceAll("\\\\(\\p{Punct})|`", "$1")).fontStyle = SWT.BOLD;
      } else {
        code(mark.group(3));
      }
      done = mark.end();
    }
    text.append(line, done, line.length());
  }

  private void code(String words) {
    styled(words).font = JFaceResources.getTextFont();
  }

  private StyleRange styled(String words) {
    StyleRange style = new StyleRange(text.length(), words.length(), null, null);
    text.append(words);
    styles.add(style);
    return style;
  }
}
