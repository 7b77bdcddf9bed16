package org.pitchline.dsl.format;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.pitchline.dsl.axis.Signed;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.syntax.Word.Role;

/** Decides the white space before each word of a text that parses, from first to last. */
final class Spacing {
  private static final String INDENT = "  ";
  private static final String BETWEEN_STATEMENTS = "  ";

  private final SourceText source;
  private final List<Word> words;
  private final String lineEnd;

  /** The braces of blocks that span lines, each of which ends or starts its line. */
  private final BitSet tall = new BitSet();

  private int depth;

  Spacing(SourceText source, List<Word> words) {
    this.source = source;
    this.words = words;
    this.lineEnd = source.lineEnd();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).is("{")) {
        open.push(i);
      } else if (words.get(i).is("}")) {
        int opening = open.pop();
        boolean spansLines = linesBetween(opening, i) > 0;
        tall.set(opening, spansLines);
        tall.set(i, spansLines);
      }
    }
  }

  String before(int index) {
    if (index == 0) {
      return "";
    }
    Word word = words.get(index);
    Word previous = words.get(index - 1);
    depth += (previous.is("{") ? 1 : 0) - (word.is("}") ? 1 : 0);
    int breaks = breaksBefore(index);
    if (breaks == 0) {
      return onOneLine(index);
    }
    boolean continues = !startsStatement(index) && !word.isAny("{", "}") && !isComment(word);
    return lineEnd.repeat(breaks) + INDENT.repeat(continues ? depth + 2 : depth);
  }

  String atEnd() {
    return words.isEmpty() ? "" : lineEnd;
  }

  private int breaksBefore(int index) {
    Word word = words.get(index);
    Word previous = words.get(index - 1);
    int typed = linesBetween(index - 1, index);
    boolean opens = previous.is("{") && tall.get(index - 1);
    if (word.is("}") && tall.get(index) || opens && (typed > 0 || !isComment(word))) {
      return 1;
    }
    if (word.is("{") && !isComment(previous)) {
      return 0;
    }
    return Math.min(2, Math.max(typed, startsDeclaration(word) ? 1 : 0));
  }

  private String onOneLine(int index) {
    Word word = words.get(index);
    Word previous = words.get(index - 1);
    if (isComment(word) || isComment(previous)) {
      // Comments at the ends of lines are often aligned, so their distance is the author's.
      return " ".repeat(Math.max(1, isComment(word) ? word.offset() - previous.end() : 1));
    }
    boolean braced = previous.isAny("{", "}") || word.isAny("{", "}");
    if (word.role() == Role.SKIPPED && !braced) {
      // What a misspelt word is taken for depends on the space round it.
      return source.text(Region.between(previous.end(), word.offset()));
    }
    if (startsStatement(index) && !previous.is("{") && !word.isAny("{", "}")) {
      return BETWEEN_STATEMENTS;
    }
    return joins(previous, word) || isInFraction(index) || isInFraction(index - 1) ? "" : " ";
  }

  /** Whether a word is the stroke of a fraction that was typed as one, such as 5/8 in. */
  private boolean isInFraction(int stroke) {
    return stroke > 0
        && stroke + 2 < words.size()
        && words.get(stroke).is("/")
        && words.get(stroke - 1).role() == Role.NUMBER
        && words.get(stroke + 1).offset() == words.get(stroke - 1).end() + 1
        && words.get(stroke + 2).isAny("in", "hp");
  }

  private static boolean joins(Word previous, Word word) {
    return previous.role() == Role.SIGN && previous.leaf().getSemanticElement() instanceof Signed
        || previous.role() == Role.UNIT_OPERATOR
        || EnumSet.of(Role.UNIT_OPERATOR, Role.SUPERSCRIPT).contains(word.role())
        || word.role() == Role.UNIT && word.is("°")
        || previous.isAny("^", "(")
        || word.isAny("^", ")", ",")
        || previous.is("sqrt") && word.is("(");
  }

  private boolean startsStatement(int index) {
    Word word = words.get(index);
    return startsDeclaration(word) || word.role() == Role.KEY || word.role() == Role.SKIPPED;
  }

  private static boolean startsDeclaration(Word word) {
    return word.role() == Role.KEYWORD
        && word.clause().filter(Clause::isDeclaration).map(Clause::head).equals(Optional.of(word));
  }

  private int linesBetween(int first, int second) {
    return source.line(words.get(second).offset()) - source.line(words.get(first).end());
  }

  private static boolean isComment(Word word) {
    return word.role() == Role.COMMENT;
  }
}
