package org.pitchline.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.ui.live.SpecSnapshot;

/** Keeps the folds in step with the text. One that still fits stays as the user left it. */
final class FoldAnnotations {
  private FoldAnnotations() {}

  static void update(ProjectionAnnotationModel model, SpecSnapshot snapshot) {
    Set<Position> wanted = new HashSet<>();
    for (FoldingRange fold : snapshot.markup().folds()) {
      wanted.add(wholeLines(fold, snapshot.analysis().source()));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static Position wholeLines(FoldingRange fold, SourceText source) {
    int start = source.lineAt(fold.getOffset()).offset();
    int last = source.line(fold.getOffset() + fold.getLength());
    int length = source.text().length();
    int end = last < source.line(length) ? source.lineRegion(last + 1).offset() : length;
    return new Position(start, end - start);
  }
}
