package org.pitchline.dsl.format;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.LexedText;
import org.pitchline.dsl.syntax.Lexer;
import org.pitchline.dsl.syntax.Token;

/**
 * Lays a text out in the house style. It changes only the white space between tokens, and keeps the
 * author's line breaks and the file's kind of line end.
 */
public final class Formatter {
  private Formatter() {}

  /** Returns the formatted text. */
  public static String format(SourceText source) throws BrokenTextException {
    return TextEdit.apply(source.text(), edits(source));
  }

  /** Returns the edits that format a text, in order; none if it is formatted. */
  public static List<TextEdit> edits(SourceText source) throws BrokenTextException {
    LexedText lexed = Lexer.lex(source);
    if (!lexed.errors().isEmpty()) {
      throw new BrokenTextException(lexed.errors());
    }
    List<Token> tokens = lexed.tokens();
    Spacing spacing = new Spacing(source, tokens);
    List<TextEdit> edits = new ArrayList<>();
    int position = source.text().startsWith("\uFEFF") ? 1 : 0;
    for (int i = 0; i <= tokens.size(); i++) {
      boolean last = i == tokens.size();
      Region gap = Region.between(position, last ? source.text().length() : tokens.get(i).offset());
      String wanted = last ? spacing.atEnd() : spacing.before(i);
      if (!source.text(gap).equals(wanted)) {
        edits.add(new TextEdit(gap, wanted));
      }
      position = last ? gap.end() : tokens.get(i).end();
    }
    return edits;
  }
}
