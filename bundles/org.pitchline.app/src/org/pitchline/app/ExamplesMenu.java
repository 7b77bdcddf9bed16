package org.pitchline.app;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.pitchline.ui.start.Example;
import org.pitchline.ui.style.Actions;

/** The items of File &gt; Open Example. */
public final class ExamplesMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    var page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    return Example.all().stream()
        .map(example -> Actions.item(example.title(), () -> example.open(page)))
        .toArray(IContributionItem[]::new);
  }
}
