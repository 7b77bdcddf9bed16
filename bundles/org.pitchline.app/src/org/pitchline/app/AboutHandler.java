package org.pitchline.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.pitchline.ui.style.Icon;

/** Shows the About box. */
public final class AboutHandler extends AbstractHandler {
  private static final String TEXT =
      """
      Pitchline %s.%s.%s

      Sizes racks, rings, gearboxes, motors and indexers against their vendors' catalogues, \
      draws them and lists what to order.

      Confirm the results with the vendor before you order.

      Built on the Eclipse Platform, Xtext, EMF and GEF, under the Eclipse Public License.""";

  @Override
  public Object execute(ExecutionEvent event) {
    Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
    String text = TEXT.formatted(version.getMajor(), version.getMinor(), version.getMicro());
    new AboutBox(HandlerUtil.getActiveShell(event), text).open();
    return null;
  }

  /** A message beside the product's logo. */
  private static final class AboutBox extends MessageDialog {
    AboutBox(Shell parent, String text) {
      super(parent, "About Pitchline", null, text, NONE, 0, "Close");
    }

    @Override
    public Image getImage() {
      return Icon.LOGO.image();
    }
  }
}
