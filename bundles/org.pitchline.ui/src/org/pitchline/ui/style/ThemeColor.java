package org.pitchline.ui.style;

import java.util.Locale;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.pitchline.core.result.Status;

/** Our colours by role: {@code plugin.xml} gives the light ones, {@code css/dark.css} the dark. */
public enum ThemeColor {
  PAPER,
  INK,
  FAINT,
  GRID,
  ACCENT,
  PASS,
  FAIL,
  UNKNOWN,
  KEYWORD,
  NUMBER,
  STRING,
  COMMENT,
  PART;

  private static final String PREFIX = "org.pitchline.ui.color.";

  /** The colour of a verdict. */
  public static ThemeColor of(Status status) {
    return switch (status) {
      case PASS -> PASS;
      case UNKNOWN -> UNKNOWN;
      case FAIL, INVALID -> FAIL;
    };
  }

  /** The colour in the present theme. */
  public Color color() {
    return themes().getCurrentTheme().getColorRegistry().get(id());
  }

  /** Whether the present theme is a dark one. */
  public static boolean isDark() {
    return PAPER.color().getRGB().getHSB()[2] < 0.5;
  }

  /** Runs {@code repaint} after the colours have changed, for as long as a control lives. */
  public static void onChange(Control control, Runnable repaint) {
    Runnable once =
        () -> {
          if (!control.isDisposed()) {
            repaint.run();
          }
        };
    IPropertyChangeListener listener =
        event -> {
          if (event.getProperty().startsWith(PREFIX) && !control.isDisposed()) {
            // A theme changes its colours one by one; setting the timer again replaces it.
            control.getDisplay().timerExec(0, once);
          }
        };
    IThemeManager themes = themes();
    themes.addPropertyChangeListener(listener);
    control.addDisposeListener(event -> themes.removePropertyChangeListener(listener));
  }

  private String id() {
    return PREFIX + name().toLowerCase(Locale.ROOT);
  }

  private static IThemeManager themes() {
    return PlatformUI.getWorkbench().getThemeManager();
  }
}
