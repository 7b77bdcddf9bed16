package org.pitchline.app;

import java.util.List;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IEvaluationService;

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

  /** The actions learn of a change in the history a moment after we do. */
  private static final int SETTLING_MS = 100;

  private final Display display = Display.getCurrent();
  private final Runnable refresh = this::refreshButtons;
  private final IOperationHistoryListener history =
      event -> display.asyncExec(() -> display.timerExec(SETTLING_MS, refresh));

  StandardActions(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow window) {
    ACTIONS.forEach(factory -> register(factory.create(window)));
    OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(history);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager coolBar) {
    IToolBarManager tools = new ToolBarManager();
    tools.add(button("org.pitchline.ui.newAxis"));
    tools.add(button("org.pitchline.ui.openFile"));
    tools.add(button(IWorkbenchCommandConstants.FILE_SAVE));
    tools.add(new Separator());
    tools.add(button(IWorkbenchCommandConstants.EDIT_UNDO));
    tools.add(button(IWorkbenchCommandConstants.EDIT_REDO));
    tools.add(new Separator());
    tools.add(button("org.pitchline.app.theme"));
    coolBar.add(new ToolBarContributionItem(tools, "org.pitchline.app.toolbar"));
  }

  /** Under an id of our own, because the IDE hides Undo and Redo in every perspective. */
  private IContributionItem button(String command) {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
    return new CommandContributionItem(
        new CommandContributionItemParameter(window, command + ".button", command, SWT.PUSH));
  }

  @Override
  public void dispose() {
    OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(history);
    super.dispose();
  }

  /** The platform would leave Undo and Redo as they are until the focus next changes. */
  private void refreshButtons() {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
    if (window.getShell() != null) {
      window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
    }
  }
}
