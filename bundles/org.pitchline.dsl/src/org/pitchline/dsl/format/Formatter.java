package org.pitchline.dsl.format;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;

/**
 * Lays a text out in the house style. It changes only the white space between words, and keeps the
 * author's line breaks and the file's kind of line end.
 */
public final class Formatter {
  private Formatter() {}

  public static String format(SourceText source) throws BrokenTextException {
    return TextEdit.apply(source.text(), edits(source));
  }

  /** Returns the edits that format a text, in order; none if it is formatted. */
  public static List<TextEdit> edits(SourceText source) throws BrokenTextException {
    SpecTree tree = AxisLanguage.parse(source);
    if (!tree.errorsOfForm().isEmpty()) {
      throw new BrokenTextException(tree.errorsOfForm());
    }
    List<Word> words = tree.leaves();
    Spacing spacing = new Spacing(source, words);
    List<TextEdit> edits = new ArrayList<>();
    int position = source.text().startsWith("\uFEFF") ? 1 : 0;
    for (int i = 0; i <= words.size(); i++) {
      boolean last = i == words.size();
      Region gap = Region.between(position, last ? source.text().length() : words.get(i).offset());
      String wanted = last ? spacing.atEnd() : spacing.before(i);
      if (!source.text(gap).equals(wanted)) {
        edits.add(new TextEdit(gap, wanted));
      }
      position = last ? gap.end() : words.get(i).end();
    }
    return edits;
  }
}
