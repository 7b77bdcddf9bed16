package org.pitchline.cli.launch;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * Java on Windows reads its arguments in the system's code page, and loses every other character
 * (JDK-8368853). It reads the environment whole, so the launcher puts a copy of them there.
 */
public final class WindowsArguments {
  private WindowsArguments() {}

  /** The arguments as they were typed. On other systems, those given. */
  public static String[] recover(String[] given) {
    String typed = System.getenv("PITCHLINE_ARGUMENTS");
    return typed == null ? given : recover(given, typed, systemCharset());
  }

  /** Java's own are kept where they are whole, because it has expanded their wildcards. */
  static String[] recover(String[] given, String typed, Charset codePage) {
    return codePage.newEncoder().canEncode(typed) ? given : split(typed).toArray(String[]::new);
  }

  /** The encoding in which Java takes its arguments. */
  static Charset systemCharset() {
    return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  }

  /** By the C runtime's rules: quotes group, and backslashes escape only just before a quote. */
  private static List<String> split(String line) {
    var words = new ArrayList<String>();
    var word = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (char character : line.toCharArray()) {
      if (character == '"') {
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append(character);
        } else {
          quoted = !quoted;
        }
        begun = true;
      } else if (quoted || character != ' ' && character != '\t') {
        word.append(character);
        begun = true;
      } else if (begun) {
        words.add(word.toString());
        word.setLength(0);
        begun = false;
      }
      backslashes = character == '\\' ? backslashes + 1 : 0;
    }
    if (begun) {
      words.add(word.toString());
    }
    return words;
  }
}
