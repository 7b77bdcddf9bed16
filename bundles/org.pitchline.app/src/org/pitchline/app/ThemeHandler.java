package org.pitchline.app;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.pitchline.ui.style.Hue;

/** Switches between the light and the dark theme, and remembers the choice. */
@SuppressWarnings("restriction") // The platform has no public API for choosing a theme.
public final class ThemeHandler extends AbstractHandler implements IElementUpdater {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  @Override
  public Object execute(ExecutionEvent event) {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    // The platform runs without themes when the desktop is set to high contrast.
    if (engine != null) {
      boolean toLight = Hue.isDark();
      engine.setTheme(toLight ? LIGHT : DARK, true);
      if (toLight) {
        for (Shell shell : Display.getCurrent().getShells()) {
          forgetColours(shell);
          engine.applyStyles(shell, true);
        }
      }
      PlatformUI.getWorkbench()
          .getService(ICommandService.class)
          .refreshElements(event.getCommand().getId(), null);
    }
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // The platform's signature.
  public void updateElement(UIElement element, Map parameters) {
    element.setChecked(Hue.isDark());
  }

  /** The light theme names few colours, and the platform leaves the dark theme's for the rest. */
  private static void forgetColours(Control control) {
    control.setForeground(null);
    control.setBackground(null);
    if (control instanceof Link link) {
      link.setLinkForeground(null);
    } else if (control instanceof Table table) {
      table.setHeaderForeground(null);
      table.setHeaderBackground(null);
    }
    if (control instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        forgetColours(child);
      }
    }
  }
}
