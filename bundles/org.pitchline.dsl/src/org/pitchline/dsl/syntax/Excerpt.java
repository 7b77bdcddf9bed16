package org.pitchline.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token.Kind;

/**
 * The tokens of one declaration, comments aside. Its tree takes a hundred times the memory of its
 * text, so each is parsed when its turn comes, and a file of 10 000 axes is never one tree.
 *
 * @param broken whether it has a syntax error, so that its tree lacks some of what was typed
 */
public record Excerpt(SourceText source, List<Token> tokens, boolean broken) {
  /** Returns its first word, such as {@code let} or {@code linear}. */
  public String keyword() {
    return tokens.get(0).text();
  }

  /** Returns all of it, from its first word to its last sign. */
  public Region region() {
    return Region.between(tokens.get(0).offset(), tokens.get(tokens.size() - 1).end());
  }

  /** Returns the name that it declares. A machine and an import have none. */
  public Token name() {
    for (Token token : tokens) {
      if (token.kind() == Kind.NAME) {
        return token;
      }
    }
    throw new IllegalStateException(keyword() + " declares no name");
  }

  /** Returns the names that it uses. */
  public List<Token> uses() {
    return tokens.stream().filter(token -> token.kind() == Kind.NAME).skip(1).toList();
  }

  /** Returns the names that it uses in the statements with a key. */
  public List<Token> usesAfter(String key) {
    List<Token> uses = new ArrayList<>();
    boolean after = false;
    for (Token token : tokens) {
      if (token.kind() == Kind.KEY) {
        after = token.is(key);
      } else if (after && token.kind() == Kind.NAME) {
        uses.add(token);
      }
    }
    return uses;
  }

  /** Builds its syntax tree, whose regions are those in the whole text. */
  public Declaration parse() {
    return SpecParser.standalone().parse(this);
  }
}
