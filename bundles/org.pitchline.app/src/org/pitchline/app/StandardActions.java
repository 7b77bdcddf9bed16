package org.pitchline.app;

import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** Registers the platform's actions behind the menus, which {@code plugin.xml} lays out. */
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
}
