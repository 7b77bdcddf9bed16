package org.pitchline.dsl.ide.completion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Vocabulary;

/**
 * Where a caret stands in half-typed text: the word that is being typed, and what comes before it.
 *
 * @param word the whole word, also what is after the caret
 * @param before the last word before that word
 */
public record Caret(SpecTree tree, int offset, Region word, Optional<Word> before) {
  public static Caret at(SpecTree tree, int offset) {
    return at(tree, offset, "");
  }

  /** Takes the word to hold these signs too, as the name of a part or a file does. */
  Caret including(String signs) {
    return at(tree, offset, signs);
  }

  private static Caret at(SpecTree tree, int offset, String signs) {
    String text = tree.source().text();
    int start = offset;
    while (start > 0 && isInWord(text.codePointBefore(start), signs)) {
      start = text.offsetByCodePoints(start, -1);
    }
    int end = offset;
    while (start < offset && end < text.length() && isInWord(text.codePointAt(end), signs)) {
      end = text.offsetByCodePoints(end, 1);
    }
    return new Caret(tree, offset, Region.between(start, end), tree.wordBefore(start));
  }

  private static boolean isInWord(int character, String signs) {
    return Character.isLetterOrDigit(character)
        || character == '_'
        || signs.indexOf(character) >= 0;
  }

  /** The same caret, with its word starting elsewhere. */
  Caret from(int start) {
    return new Caret(tree, offset, Region.between(start, word.end()), tree.wordBefore(start));
  }

  /** The tree of the text with another word at the caret. */
  SpecTree filledWith(String other) {
    return AxisLanguage.parse(tree.source().with(List.of(new TextEdit(word, " " + other + " "))));
  }

  boolean follows(String... words) {
    return before.filter(last -> last.isAny(words)).isPresent();
  }

  /** The part of the word before the caret. */
  String prefix() {
    return PlainText.of(tree.source().text(Region.between(word.offset(), offset)));
  }

  /** The declarations of a kind that can be used here, those of this file first. */
  List<Named> visible(NameKind kind) {
    return FileScopes.of(tree.root()).visible(kind).values().stream()
        .sorted(Comparator.comparing(named -> named.eResource() != tree.resource()))
        .toList();
  }

  boolean isInComment() {
    return tree.comments()
        .anyMatch(
            comment ->
                comment.offset() < offset
                    && offset < comment.end() + (comment.text().startsWith("/*") ? 0 : 1));
  }

  /** The statement whose value the word may continue. */
  Optional<Clause> statement() {
    return before.flatMap(
        last -> last.clause().filter(clause -> last.offset() < clause.heading().end()));
  }

  /** What that statement has between its key and the word. */
  List<Word> valueSoFar() {
    return statement().stream()
        .flatMap(clause -> clause.words().stream())
        .filter(typed -> typed.offset() < word.offset())
        .toList();
  }

  /** The statement whose block holds the caret; empty at the top level. */
  Optional<Clause> block() {
    Optional<Clause> clause = before.flatMap(Word::clause);
    while (clause.isPresent() && !holds(clause.get())) {
      clause = clause.get().parent();
    }
    return clause;
  }

  private boolean holds(Clause clause) {
    Predicate<Word> passed = brace -> brace.end() <= word.offset();
    return clause.open().filter(passed).isPresent() && clause.close().filter(passed).isEmpty();
  }

  boolean startsLine() {
    SourceText source = tree.source();
    return before.filter(last -> source.line(last.end()) == source.line(word.offset())).isEmpty();
  }

  /** Whether a value already follows the word, so that only the word itself is to be replaced. */
  boolean isFollowed() {
    int lineEnd = Math.max(word.end(), tree.source().lineAt(offset).end());
    String next = tree.source().text(Region.between(word.end(), lineEnd)).strip().split("\\s")[0];
    return !next.matches("([}/].*)?") && !Vocabulary.isKey(next);
  }
}
