package org.pitchline.dsl.ide.text;

import java.util.List;
import java.util.stream.Collectors;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;

/** Small changes to statements, which keep every comment and follow the text's own layout. */
public final class ClauseEdits {
  private static final String INDENT = "  ";

  private final SpecTree tree;
  private final SourceText source;

  public ClauseEdits(SpecTree tree) {
    this.tree = tree;
    this.source = tree.source();
  }

  /** Gives a statement another value, or its first. */
  public List<TextEdit> setValue(Clause statement, String value) {
    return statement.words().isEmpty()
        ? List.of(TextEdit.insert(statement.head().end(), " " + value))
        : replace(statement.value(), value);
  }

  /** Sets a property in a clause's block, adding the statement and the block where they lack. */
  public List<TextEdit> setProperty(Clause clause, Key key, String value) {
    return clause
        .child(key)
        .map(statement -> setValue(statement, value))
        .orElseGet(() -> List.of(add(clause, key.getLiteral() + " " + value)));
  }

  /** Adds a statement at the end of a clause's block: on a line of its own if the brace has one. */
  public TextEdit add(Clause clause, String statement) {
    return add(clause, List.of(statement));
  }

  /** Adds several statements in one edit. */
  public TextEdit add(Clause clause, List<String> statements) {
    String statement = String.join("  ", statements);
    if (clause.open().isEmpty()) {
      return TextEdit.insert(clause.heading().end(), " { " + statement + " }");
    }
    int brace = clause.close().map(Word::offset).orElse(clause.region().end());
    if (startsLine(brace)) {
      String indent =
          clause.children().stream()
              .map(child -> child.head().offset())
              .filter(this::startsLine)
              .findFirst()
              .map(this::indentOf)
              .orElse(indentOf(brace) + INDENT);
      return TextEdit.insert(
          lineStart(brace),
          statements.stream()
              .map(each -> indent + each + source.lineEnd())
              .collect(Collectors.joining()));
    }
    int end = spaceBefore(brace);
    String gap = clause.children().isEmpty() ? " " : "  ";
    return new TextEdit(Region.between(end, brace), gap + statement + " ");
  }

  /** Adds the lines of a declaration at the end of the file, after an empty one. */
  public TextEdit declare(List<String> lines) {
    String lineEnd = source.lineEnd();
    String text = source.text();
    String gap = text.isEmpty() ? "" : text.endsWith(lineEnd) ? lineEnd : lineEnd + lineEnd;
    return TextEdit.insert(text.length(), gap + String.join(lineEnd, lines) + lineEnd);
  }

  /** Removes a statement, with its line or its parent's braces if nothing else is in them. */
  public List<TextEdit> remove(Clause statement) {
    Clause parent = statement.parent().orElseThrow();
    Region block = Region.between(parent.heading().end(), parent.region().end());
    if (parent.children().size() == 1 && commentsIn(block).isEmpty()) {
      return List.of(new TextEdit(block, ""));
    }
    return remove(statement.region());
  }

  /** Removes a region with the space before it, and its line if that leaves it empty. */
  public List<TextEdit> remove(Region region) {
    Region line = source.lineAt(region.end());
    boolean alone =
        startsLine(region.offset())
            && source.text(Region.between(region.end(), line.end())).isBlank();
    if (alone && commentsIn(region).isEmpty() && source.line(region.offset()) > 1) {
      int previousEnd = source.lineRegion(source.line(region.offset()) - 1).end();
      return List.of(new TextEdit(Region.between(previousEnd, line.end()), ""));
    }
    int start = startsLine(region.offset()) ? region.offset() : spaceBefore(region.offset());
    return replace(Region.between(start, region.end()), "");
  }

  /** Replaces a region. Comments in it stay. */
  public List<TextEdit> replace(Region region, String replacement) {
    if (source.text(region).equals(replacement)) {
      return List.of();
    }
    StringBuilder text = new StringBuilder(replacement);
    for (Word comment : commentsIn(region)) {
      text.append(' ').append(source.text(comment.region()));
      if (!comment.text().startsWith("/*")) {
        text.append(source.lineEnd()).append(indentOf(comment.offset()));
      }
    }
    return List.of(new TextEdit(region, text.toString()));
  }

  private List<Word> commentsIn(Region region) {
    return tree.comments()
        .filter(comment -> comment.offset() >= region.offset() && comment.end() <= region.end())
        .toList();
  }

  /** The white space that starts the line of an offset. */
  private String indentOf(int offset) {
    String before = source.text(Region.between(lineStart(offset), offset));
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  private boolean startsLine(int offset) {
    return spaceBefore(offset) == lineStart(offset);
  }

  private int spaceBefore(int offset) {
    int start = lineStart(offset);
    return start + source.text(Region.between(start, offset)).stripTrailing().length();
  }

  private int lineStart(int offset) {
    return source.lineAt(offset).offset();
  }
}
