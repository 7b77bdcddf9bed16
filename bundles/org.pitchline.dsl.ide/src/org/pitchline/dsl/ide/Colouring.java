package org.pitchline.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitchline.dsl.ide.ColourSpan.Style;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.ValueType;

/** Colours each token by its role, so that a keyword used as a name looks like a name. */
final class Colouring {
  private Colouring() {}

  static List<ColourSpan> of(Tree tree) {
    List<ColourSpan> spans = new ArrayList<>();
    for (Tree.Word word : tree.words()) {
      Style style = word.token().length() == 0 ? null : style(word.node(), word.token());
      if (style != null) {
        spans.add(new ColourSpan(word.token().region(), style));
      }
    }
    tree.comments().forEach(comment -> spans.add(new ColourSpan(comment.region(), Style.COMMENT)));
    spans.sort(Comparator.comparingInt(span -> span.region().offset()));
    return spans;
  }

  private static Style style(Node node, Token token) {
    return switch (token.kind()) {
      case KEYWORD -> Style.KEYWORD;
      case KEY -> node.isDeclaration() ? Style.KEYWORD : Style.PROPERTY;
      case NAME -> nameStyle(node, token);
      case UNIT, UNIT_OPERATOR, SUPERSCRIPT -> Style.UNIT;
      case PART -> Style.PART;
      case RESULT -> Style.CHOICE;
      case NUMBER -> Style.NUMBER;
      case STRING -> Style.STRING;
      case COMMENT -> Style.COMMENT;
      case SKIPPED -> token.equals(node.head()) ? Style.KEYWORD : brokenStyle(token);
      case SYMBOL -> null;
    };
  }

  private static Style nameStyle(Node node, Token token) {
    if (node.name().filter(token::equals).isPresent()) {
      return Style.NAME;
    }
    ValueType value = node.property().map(Property::value).orElse(null);
    if (value instanceof ValueType.Choice choice) {
      return choice.words().contains(token.text()) ? Style.CHOICE : null;
    }
    return Units.isSymbol(token.text()) && !(value instanceof ValueType.Named) ? Style.UNIT : null;
  }

  /** A value that is half typed keeps its colours, so that the line does not flicker. */
  private static Style brokenStyle(Token token) {
    if (token.text().startsWith("\"")) {
      return Style.STRING;
    }
    if (Character.isDigit(token.text().charAt(0))) {
      return Style.NUMBER;
    }
    return Units.isSymbol(token.text()) ? Style.UNIT : null;
  }
}
