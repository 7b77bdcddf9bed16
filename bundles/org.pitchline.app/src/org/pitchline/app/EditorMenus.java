package org.pitchline.app;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** Gives each editor a short context menu, in place of the IDE's long ones. */
final class EditorMenus implements IPartListener2 {
  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof ITextEditor editor
        && editor.getAdapter(ITextViewer.class) instanceof SourceViewer viewer) {
      removeMenus(viewer.getControl());
      MenuManager menu = new MenuManager();
      menu.addMenuListener(shown -> fill(shown, editor.getSite()));
      StyledText text = viewer.getTextWidget();
      text.setMenu(menu.createContextMenu(text));
      text.addDisposeListener(event -> menu.dispose());
    }
  }

  private static void fill(IMenuManager menu, IServiceLocator site) {
    if (!menu.isEmpty()) {
      return;
    }
    add(menu, site, IWorkbenchCommandConstants.EDIT_CUT, "Cut");
    add(menu, site, IWorkbenchCommandConstants.EDIT_COPY, "Copy");
    add(menu, site, IWorkbenchCommandConstants.EDIT_PASTE, "Paste");
    menu.add(new Separator());
    add(menu, site, ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS, "Content Assist");
    add(menu, site, ITextEditorActionDefinitionIds.QUICK_ASSIST, "Quick Fix");
    add(menu, site, ITextEditorActionDefinitionIds.OPEN_HYPERLINK, "Go to Definition");
    add(menu, site, "org.pitchline.ui.rename", "Rename…");
    add(menu, site, "org.pitchline.ui.toggleComment", "Comment In or Out");
    add(menu, site, "org.pitchline.ui.format", "Format");
  }

  private static void add(IMenuManager menu, IServiceLocator site, String command, String label) {
    var item = new CommandContributionItemParameter(site, null, command, SWT.PUSH);
    item.label = label;
    menu.add(new CommandContributionItem(item));
  }

  private static void removeMenus(Control control) {
    control.setMenu(null);
    if (control instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        removeMenus(child);
      }
    }
  }
}
