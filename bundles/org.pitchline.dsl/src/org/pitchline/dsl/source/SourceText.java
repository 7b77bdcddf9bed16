package org.pitchline.dsl.source;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The text of one file, with its lines. A line ends with LF, CRLF or CR. */
public final class SourceText {
  private final Path file;
  private final String text;
  private final Supplier<int[]> lineStarts = offsetsWhere(this::startsLine);

  /** Where the low surrogates are, so that a column needs no scan of a line that may be huge. */
  private final Supplier<int[]> secondHalves = offsetsWhere(this::isSecondHalf);

  /** Pairs a text with the file that it is, or will be, saved in. */
  public SourceText(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Returns the path as the caller gave it; that of an import is resolved against its importer. */
  public Path file() {
    return file;
  }

  /**
   * Resolves a path that the text names, in which both kinds of slash separate folders.
   *
   * @throws java.nio.file.InvalidPathException if this system can have no such path
   */
  public Path sibling(String typed) {
    return file.resolveSibling(typed.replace('\\', '/')).normalize();
  }

  /** Returns the same file after some edits, each of which refers to this text. */
  public SourceText with(List<TextEdit> edits) {
    return new SourceText(file, TextEdit.apply(text, edits));
  }

  public String text() {
    return text;
  }

  public String text(Region region) {
    return text.substring(region.offset(), region.end());
  }

  /** Returns the line of an offset, counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts.get(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the column of an offset in characters (code points), counted from 1. */
  public int column(int offset) {
    int start = lineStarts.get()[line(offset) - 1];
    return offset - start - (secondHalvesBefore(offset) - secondHalvesBefore(start)) + 1;
  }

  /** Returns the region of a line, counted from 1, without its line end. */
  public Region lineRegion(int line) {
    int[] starts = lineStarts.get();
    int start = starts[line - 1];
    int end = line < starts.length ? starts[line] : text.length();
    while (end > start && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return Region.between(start, end);
  }

  /** Returns the region of the line that an offset is on. */
  public Region lineAt(int offset) {
    return lineRegion(line(offset));
  }

  public boolean spansLines(Region region) {
    return line(region.offset()) < line(region.end());
  }

  /** Returns the first line end in the text, or LF if there is none. */
  public String lineEnd() {
    int[] starts = lineStarts.get();
    return starts.length == 1 ? "\n" : text.substring(lineRegion(1).end(), starts[1]);
  }

  public static boolean isLineEnd(char character) {
    return character == '\n' || character == '\r';
  }

  private Supplier<int[]> offsetsWhere(IntPredicate wanted) {
    return Suppliers.memoize(
        () -> IntStream.rangeClosed(0, text.length()).filter(wanted).toArray());
  }

  private int secondHalvesBefore(int offset) {
    int found = Arrays.binarySearch(secondHalves.get(), offset);
    return found >= 0 ? found : -found - 1;
  }

  private boolean isSecondHalf(int offset) {
    return offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
  }

  private boolean startsLine(int offset) {
    return offset == 0
        || isLineEnd(text.charAt(offset - 1)) && !text.startsWith("\r\n", offset - 1);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SourceText that && file.equals(that.file) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return 31 * file.hashCode() + text.hashCode();
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
