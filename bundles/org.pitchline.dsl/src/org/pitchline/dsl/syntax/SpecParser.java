package org.pitchline.dsl.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.pitchline.dsl.parser.antlr.AxisParser;
import org.pitchline.dsl.parser.antlr.internal.InternalAxisParser;

/** Puts the character filter and the recovery round the generated lexer and parser. */
public class SpecParser extends AxisParser {
  @Override
  protected TokenSource createLexer(CharStream text) {
    return new SpecLexer(new PlainText(text.substring(0, text.size() - 1)));
  }

  @Override
  protected XtextTokenStream createTokenStream(TokenSource lexer) {
    return new TokenCursor((SpecLexer) lexer, getTokenDefProvider());
  }

  @Override
  protected InternalAxisParser createParser(XtextTokenStream tokens) {
    return new RecoveringParser((TokenCursor) tokens, getGrammarAccess());
  }

  /** The recovery looks at the braces and the names of the whole text. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
