package org.pitchline.app;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The platform's actions behind the menus, which {@code plugin.xml} lays out, and the tool bar. */
final class StandardActions extends ActionBarAdvisor {
  private static final List<ActionFactory> ACTIONS =
      List.of(
          ActionFactory.SAVE,
          ActionFactory.SAVE_ALL,
          ActionFactory.UNDO,
          ActionFactory.REDO,
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND);

  StandardActions(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow window) {
    ACTIONS.forEach(factory -> register(factory.create(window)));
  }

  /** Built from actions, because buttons made from commands are enabled late. */
  @Override
  protected void fillCoolBar(ICoolBarManager coolBar) {
    IToolBarManager tools = new ToolBarManager();
    tools.add(button("org.pitchline.ui.newAxis"));
    tools.add(button("org.pitchline.ui.openFile"));
    tools.add(getAction(ActionFactory.SAVE.getId()));
    tools.add(new Separator());
    tools.add(getAction(ActionFactory.UNDO.getId()));
    tools.add(getAction(ActionFactory.REDO.getId()));
    tools.add(new Separator());
    tools.add(button("org.pitchline.app.theme"));
    coolBar.add(new ToolBarContributionItem(tools, "org.pitchline.app.toolbar"));
  }

  private IContributionItem button(String command) {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
    return new CommandContributionItem(
        new CommandContributionItemParameter(window, command, command, SWT.PUSH));
  }
}
