package org.pitchline.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Takes the quotes off a text. A backslash escapes only a quote or a backslash, so paths work. */
public final class TextConverter implements IValueConverterService {
  /** Returns the content of a string token. */
  public static String unquote(String quoted) {
    StringBuilder content = new StringBuilder(quoted.length());
    int position = 1;
    while (position < quoted.length() - 1) {
      if (quoted.startsWith("\\\"", position) || quoted.startsWith("\\\\", position)) {
        position++;
      }
      content.append(quoted.charAt(position++));
    }
    return content.toString();
  }

  @Override
  public Object toValue(String token, String rule, INode node) {
    return isString(rule) ? unquote(token) : token;
  }

  @Override
  public String toString(Object value, String rule) {
    String text = value.toString();
    return isString(rule) ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"' : text;
  }

  private static boolean isString(String rule) {
    return rule != null && rule.endsWith("STRING");
  }
}
