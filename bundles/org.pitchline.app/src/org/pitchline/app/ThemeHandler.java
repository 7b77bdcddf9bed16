package org.pitchline.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.pitchline.ui.style.ThemeColor;

/** Switches between the light and the dark theme, and remembers the choice. */
@SuppressWarnings("restriction") // The platform has no public API for choosing a theme.
public final class ThemeHandler extends AbstractHandler {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private final Listener restyle = event -> event.display.asyncExec(ThemeHandler::restyleIfLight);

  @Override
  public Object execute(ExecutionEvent event) {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    // The platform runs without themes when the desktop is set to high contrast.
    if (engine != null) {
      boolean toLight = ThemeColor.isDark();
      engine.setTheme(toLight ? LIGHT : DARK, true);
      if (toLight) {
        // The system's own colours change a moment later, so do it then as well.
        Display display = Display.getCurrent();
        display.removeListener(SWT.Settings, restyle);
        display.addListener(SWT.Settings, restyle);
        display.asyncExec(ThemeHandler::restyleIfLight);
      }
    }
    return null;
  }

  private static void restyleIfLight() {
    if (!ThemeColor.isDark()) {
      for (Shell shell : Display.getCurrent().getShells()) {
        forgetColours(shell);
        PlatformUI.getWorkbench().getService(IThemeEngine.class).applyStyles(shell, true);
      }
    }
  }

  /** The light theme names few colours, and the platform leaves the dark theme's for the rest. */
  private static void forgetColours(Control control) {
    // SWT looks the default up only when a colour is taken away, so first set one.
    control.setForeground(ThemeColor.INK.color());
    control.setBackground(ThemeColor.PAPER.color());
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
