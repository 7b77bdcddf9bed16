package org.pitchline.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.LiveSpec;

/** Turns the selected lines into comments, or back if they all are: the quickest what-if. */
public final class CommentHandler extends SpecHandler {
  private static final String MARK = "//";

  @Override
  protected void change(ITextEditor editor, LiveSpec spec, ITextSelection selection) {
    SourceText source = new SourceText(spec.path(), spec.document().get());
    String text = source.text();
    List<Integer> starts =
        IntStream.rangeClosed(selection.getStartLine() + 1, selection.getEndLine() + 1)
            .mapToObj(source::lineRegion)
            .filter(line -> !source.text(line).isBlank())
            .map(line -> line.end() - source.text(line).stripLeading().length())
            .toList();
    boolean comments = starts.stream().allMatch(start -> text.startsWith(MARK, start));
    DocumentEdits.apply(
        spec.document(),
        starts.stream()
            .map(start -> comments ? unmark(text, start) : TextEdit.insert(start, MARK + ' '))
            .toList());
  }

  private static TextEdit unmark(String text, int start) {
    int length = MARK.length() + (text.startsWith(MARK + ' ', start) ? 1 : 0);
    return new TextEdit(new Region(start, length), "");
  }
}
