package org.pitchline.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.SourceText;

/** A text with its tokens and its syntax errors. */
public final class LexedText {
  private final SourceText source;
  private final List<Token> tokens;
  private final Faults faults;

  LexedText(SourceText source, List<Token> tokens, Faults faults) {
    this.source = source;
    this.tokens = Collections.unmodifiableList(tokens);
    this.faults = faults;
  }

  /** Returns the text. */
  public SourceText source() {
    return source;
  }

  /** Returns the tokens in order, with the comments; none if the text is too large to read. */
  public List<Token> tokens() {
    return tokens;
  }

  /** Returns the syntax errors. With none, the text parses as it stands. */
  public List<Diagnostic> errors() {
    return Collections.unmodifiableList(faults.diagnostics());
  }

  /** Returns whether an error at an offset would only echo a syntax error. */
  public boolean isExplained(int offset) {
    return faults.isExplained(offset);
  }

  /** Cuts the text into its declarations. */
  public List<Excerpt> declarations() {
    List<Excerpt> declarations = new ArrayList<>();
    List<Token> code = tokens.stream().filter(token -> !token.isHidden()).toList();
    int start = 0;
    for (int end = 1; end <= code.size(); end++) {
      if (end == code.size() || code.get(end).startsDeclaration()) {
        declarations.add(
            new Excerpt(source, code.subList(start, end), faults.isBroken(declarations.size())));
        start = end;
      }
    }
    return declarations;
  }
}
