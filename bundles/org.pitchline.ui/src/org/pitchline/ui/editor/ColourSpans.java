package org.pitchline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.dsl.ide.structure.ColourSpan;
import org.pitchline.dsl.source.Region;

/** Works on the coloured stretches of a text, which are in order and do not overlap. */
final class ColourSpans {
  private ColourSpans() {}

  /** Moves them with an edit. What is typed in or at the end of one takes its colour. */
  static List<ColourSpan> afterEdit(List<ColourSpan> spans, int offset, int removed, int typed) {
    var moved = new ArrayList<ColourSpan>(spans.size());
    for (ColourSpan span : spans) {
      int start = moved(span.region().offset(), offset, removed, typed);
      int end = moved(span.region().end(), offset, removed, typed);
      if (start < end) {
        moved.add(new ColourSpan(Region.between(start, end), span.style()));
      }
    }
    return moved;
  }

  /** The stretch of one text outside which two colourings of it agree; none if they are equal. */
  static Optional<Region> difference(List<ColourSpan> one, List<ColourSpan> other) {
    int most = Math.min(one.size(), other.size());
    int head = 0;
    while (head < most && one.get(head).equals(other.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && one.get(one.size() - 1 - tail).equals(other.get(other.size() - 1 - tail))) {
      tail++;
    }
    return Stream.concat(
            one.subList(head, one.size() - tail).stream(),
            other.subList(head, other.size() - tail).stream())
        .map(ColourSpan::region)
        .reduce(
            (a, b) -> Region.between(Math.min(a.offset(), b.offset()), Math.max(a.end(), b.end())));
  }

  private static int moved(int position, int offset, int removed, int typed) {
    return position < offset ? position : Math.max(offset, position - removed) + typed;
  }
}
