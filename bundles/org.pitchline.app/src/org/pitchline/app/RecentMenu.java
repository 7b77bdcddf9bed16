package org.pitchline.app;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.RecentFiles;
import org.pitchline.ui.style.Actions;

/** The items of File &gt; Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    var page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    return RecentFiles.list().stream()
        .map(file -> Actions.item(file.toString(), () -> FileOpener.show(page, file)))
        .toArray(IContributionItem[]::new);
  }
}
