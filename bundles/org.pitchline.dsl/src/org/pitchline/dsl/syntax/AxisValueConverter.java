package org.pitchline.dsl.syntax;

import java.text.Normalizer;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens as they were typed into values. */
public final class AxisValueConverter implements IValueConverterService {
  /** A backslash escapes only a quote or a backslash, so that paths work as they are. */
  static String unquote(String quoted) {
    String content = quoted.substring(1, quoted.length() - 1);
    return content.indexOf('\\') < 0 ? content : content.replaceAll("\\\\([\"\\\\])", "$1");
  }

  @Override
  public Object toValue(String typed, String rule, INode node) {
    if (typed == null) {
      return null;
    }
    return switch (rule.substring(rule.lastIndexOf('.') + 1)) {
      case "STRING" -> unquote(typed);
      case "NUMBER" -> number(typed);
      case "SEXAGESIMAL" -> DataSheetUnits.degrees(PlainText.of(typed));
      case "SUPERSCRIPT" -> number(Normalizer.normalize(typed, Normalizer.Form.NFKC));
      default -> PlainText.of(typed);
    };
  }

  @Override
  public String toString(Object value, String rule) {
    String text = value.toString();
    return rule.endsWith("STRING") ? '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"' : text;
  }

  private static double number(String typed) {
    try {
      return Double.parseDouble(PlainText.of(typed).replace("_", ""));
    } catch (NumberFormatException reportedByTheRecovery) {
      return Double.NaN;
    }
  }
}
