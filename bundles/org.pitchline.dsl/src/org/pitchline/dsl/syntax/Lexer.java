package org.pitchline.dsl.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token.Kind;
import org.pitchline.dsl.vocabulary.Vocabulary;

/**
 * Turns a text into tokens that the grammar always accepts.
 *
 * <p>Any word may be a name and line breaks mean nothing, so the role of a word depends on where it
 * stands. The lexer follows the shape of the text to tell. That also makes it the place that knows
 * best what a wrong text meant: it reports the fault, and hides or supplies tokens so that the rest
 * of the file parses.
 */
public final class Lexer {
  /** What a token costs for as long as its file is read, measured with a margin. */
  private static final int BYTES_PER_TOKEN = 200;

  /** What it costs while it is in a syntax tree, which holds one declaration. */
  private static final int BYTES_PER_PARSED_TOKEN = 400;

  private Lexer() {}

  /** Cuts a text into tokens, and finds its syntax errors. This needs no parser. */
  public static LexedText lex(SourceText source) {
    Faults faults = new Faults(source);
    return new LexedText(source, tokens(source, faults), faults);
  }

  /** Returns the tokens of a text that belongs to no file. */
  public static List<Token> tokens(String text) {
    return lex(new SourceText(Path.of(""), text)).tokens();
  }

  private static List<Token> tokens(SourceText source, Faults faults) {
    String text = source.text();
    if (text.length() > Limits.SIZE) {
      String message = "This file is larger than " + Limits.MEGABYTES + " MB, which is the limit.";
      faults.between(new Rejection(new Region(0, 0), Code.FILE_TOO_LARGE, message));
      return List.of();
    }
    String plain = Characters.plain(text);
    List<Token> code = new ArrayList<>();
    List<Token> comments = new ArrayList<>();
    long memory = Runtime.getRuntime().maxMemory();
    long inDeclaration = 0;
    Scanner scanner = new Scanner(text, plain);
    for (Optional<Token> next = scanner.next(); next.isPresent(); next = scanner.next()) {
      Token token = next.get();
      if (token.kind() == Kind.COMMENT) {
        comments.add(token);
        continue;
      }
      code.add(token);
      inDeclaration = Vocabulary.DECLARATIONS.contains(token.text()) ? 0 : inDeclaration + 1;
      if (code.size() > memory / BYTES_PER_TOKEN
          || inDeclaration > memory / BYTES_PER_PARSED_TOKEN) {
        faults.between(tooManyTokens(token));
        return List.of();
      }
    }
    Cursor cursor = new Cursor(plain, code);
    new DeclarationLexer(cursor, faults).declarations();
    if (!cursor.atEnd()) {
      faults.between(
          Misfit.at(cursor.peek().region(), "There are too many errors to read on from here."));
    }
    return merged(cursor.passed(), comments);
  }

  private static Rejection tooManyTokens(Token token) {
    return new Rejection(
        token.region(),
        Code.OUT_OF_MEMORY,
        "From here on, this file is too long for the memory that Java was given."
            + " Split the file, or raise the limit with -Xmx.");
  }

  /** Puts the comments back, but for those inside several tokens that were taken as one. */
  private static List<Token> merged(List<Token> code, List<Token> comments) {
    List<Token> all = new ArrayList<>(code.size() + comments.size());
    int next = 0;
    for (Token token : code) {
      for (; next < comments.size() && comments.get(next).offset() < token.end(); next++) {
        if (comments.get(next).offset() < token.offset()) {
          all.add(comments.get(next));
        }
      }
      all.add(token);
    }
    all.addAll(comments.subList(next, comments.size()));
    return all;
  }
}
