package org.pitchline.dsl.diagnostic;

import java.util.List;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;

/** A small change to the text that an editor can offer, ready to apply. */
public record Fix(Kind kind, String title, List<TextEdit> edits) {
  /** What a fix does. */
  public enum Kind {
    /** Corrects a misspelt word, name or part. */
    SPELLING,
    /** Gives a bare number its unit. */
    ADD_UNIT,
    /** Rewrites a number that holds a comma. */
    DECIMAL_COMMA,
    /** Adds, removes or replaces a sign or a brace. */
    PUNCTUATION,
    /** Replaces an overloaded part with the smallest one that passes. */
    USE_PASSING_PART,
    /** Replaces {@code auto} with the part that it chose. */
    PIN_AUTO,
    /** Turns a ratio that steps up into the reduction that was meant. */
    INVERT_RATIO,
    /** Says in a trace's block how to read its file. */
    MAP_TRACE,
    /** Lists the pieces that were worked out. */
    WRITE_PIECES,
    /** Moves the cut pieces to the end of the list. */
    MOVE_CUT_PIECE_LAST
  }

  public Fix {
    edits = List.copyOf(edits);
  }

  public static Fix of(Kind kind, String title, Region region, String replacement) {
    return new Fix(kind, title, List.of(new TextEdit(region, replacement)));
  }

  /** Returns one fix for each word that may have been meant in a region. */
  public static List<Fix> spellings(Region region, List<String> words) {
    return words.stream().map(w -> of(Kind.SPELLING, "Change to " + w, region, w)).toList();
  }
}
