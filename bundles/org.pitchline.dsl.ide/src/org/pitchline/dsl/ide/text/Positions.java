package org.pitchline.dsl.ide.text;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** Converts between offsets and the protocol's lines and UTF-16 columns, both counted from 0. */
public final class Positions {
  private Positions() {}

  public static Position position(SourceText source, int offset) {
    int line = source.line(offset);
    return new Position(line - 1, offset - source.lineRegion(line).offset());
  }

  public static Range range(SourceText source, Region region) {
    return new Range(position(source, region.offset()), position(source, region.end()));
  }

  /** A position beyond the end of its line, or of the text, means that end. */
  public static int offset(SourceText source, Position position) {
    int end = source.text().length();
    if (position.getLine() >= source.line(end)) {
      return end;
    }
    Region line = source.lineRegion(Math.max(0, position.getLine()) + 1);
    return line.offset() + Math.max(0, Math.min(position.getCharacter(), line.length()));
  }

  public static Region region(SourceText source, Range range) {
    int start = offset(source, range.getStart());
    int end = offset(source, range.getEnd());
    return Region.between(Math.min(start, end), Math.max(start, end));
  }
}
