package org.pitchline.dsl.ide.structure;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.ide.structure.ColourSpan.Style;
import org.pitchline.dsl.syntax.AxisResource;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Colours each word by its role, so that a keyword used as a name looks like a name. */
public final class Colouring implements ISemanticHighlightingCalculator {
  private static final Pattern LINE = Pattern.compile("[^\r\n]+");

  /** Few editors take a token that spans lines, so a long comment is given line by line. */
  @Override
  public void provideHighlightingFor(
      XtextResource file, IHighlightedPositionAcceptor tokens, CancelIndicator cancel) {
    SpecTree tree = ((AxisResource) file).tree();
    for (ColourSpan span : of(tree)) {
      LINE.matcher(tree.source().text())
          .region(span.region().offset(), span.region().end())
          .results()
          .forEach(
              line ->
                  tokens.addPosition(
                      line.start(), line.end() - line.start(), span.style().tokenType));
    }
  }

  public static List<ColourSpan> of(SpecTree tree) {
    return tree.leaves().stream()
        .flatMap(
            word ->
                Stream.ofNullable(style(word)).map(style -> new ColourSpan(word.region(), style)))
        .toList();
  }

  private static Style style(Word word) {
    return switch (word.role()) {
      case KEYWORD -> Style.KEYWORD;
      case KEY -> Style.PROPERTY;
      case NAME -> Style.NAME;
      case REFERENCE ->
          word.leaf().getSemanticElement() instanceof LetUse ? unitOrPlain(word) : null;
      case CHOICE -> Vocabulary.isChoice(word.text()) ? Style.CHOICE : null;
      case UNIT, UNIT_OPERATOR, SUPERSCRIPT -> Style.UNIT;
      case PART -> Style.PART;
      case RESULT -> Style.CHOICE;
      case NUMBER -> Style.NUMBER;
      case STRING -> Style.STRING;
      case COMMENT -> Style.COMMENT;
      case SKIPPED -> skippedStyle(word);
      case SIGN -> null;
    };
  }

  /** A value that is half typed keeps its colours, so that the line does not flicker. */
  private static Style skippedStyle(Word word) {
    if (word.text().startsWith("\"")) {
      return Style.STRING;
    } else if (Character.isDigit(word.text().charAt(0))) {
      return Style.NUMBER;
    } else if (Vocabulary.isKey(word.text())) {
      return Style.PROPERTY;
    }
    return Vocabulary.DECLARATIONS.contains(word.text()) ? Style.KEYWORD : unitOrPlain(word);
  }

  private static Style unitOrPlain(Word word) {
    return Units.isSymbol(word.text()) ? Style.UNIT : null;
  }
}
