package org.pitchline.dsl.ide.navigation;

import com.google.common.base.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.server.occurrences.DefaultDocumentHighlightService;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.scoping.BuiltIns;

/** Marks the uses of the name at the caret. Xtext would also mark any number or statement. */
public final class NameHighlights extends DefaultDocumentHighlightService {
  @Override
  protected Predicate<EObject> getSelectedElementFilter() {
    return element -> element instanceof Named named && !BuiltIns.holds(named);
  }
}
