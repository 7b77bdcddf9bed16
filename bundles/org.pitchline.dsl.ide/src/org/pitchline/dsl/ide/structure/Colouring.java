package org.pitchline.dsl.ide.structure;

import java.util.List;
import java.util.stream.Stream;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Colours each word by its role, so that a keyword used as a name looks like a name. */
public final class Colouring {
  private Colouring() {}

  public static List<ColourSpan> of(SpecTree tree) {
    return tree.leaves().stream()
        .flatMap(
            word ->
                Stream.ofNullable(style(word)).map(style -> new ColourSpan(word.region(), style)))
        .toList();
  }

  private static ColourSpan.Style style(Word word) {
    return switch (word.role()) {
      case KEYWORD -> ColourSpan.Style.KEYWORD;
      case KEY -> ColourSpan.Style.PROPERTY;
      case NAME -> ColourSpan.Style.NAME;
      case REFERENCE ->
          word.leaf().getSemanticElement() instanceof LetUse ? unitOrPlain(word) : null;
      case CHOICE -> Vocabulary.isChoice(word.text()) ? ColourSpan.Style.CHOICE : null;
      case UNIT, UNIT_OPERATOR, SUPERSCRIPT -> ColourSpan.Style.UNIT;
      case PART -> ColourSpan.Style.PART;
      case RESULT -> ColourSpan.Style.CHOICE;
      case NUMBER -> ColourSpan.Style.NUMBER;
      case STRING -> ColourSpan.Style.STRING;
      case COMMENT -> ColourSpan.Style.COMMENT;
      case SKIPPED -> skippedStyle(word);
      case SIGN -> null;
    };
  }

  /** A value that is half typed keeps its colours, so that the line does not flicker. */
  private static ColourSpan.Style skippedStyle(Word word) {
    if (word.text().startsWith("\"")) {
      return ColourSpan.Style.STRING;
    } else if (Character.isDigit(word.text().charAt(0))) {
      return ColourSpan.Style.NUMBER;
    } else if (Vocabulary.isKey(word.text())) {
      return ColourSpan.Style.PROPERTY;
    }
    return Vocabulary.DECLARATIONS.contains(word.text())
        ? ColourSpan.Style.KEYWORD
        : unitOrPlain(word);
  }

  private static ColourSpan.Style unitOrPlain(Word word) {
    return Units.isSymbol(word.text()) ? ColourSpan.Style.UNIT : null;
  }
}
