package org.pitchline.ui.style;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;

/** Makes menu and tool bar items out of lambdas. */
public final class Actions {
  private Actions() {}

  /** An action whose label is shown as it is, even if it holds {@code &} or {@code @}. */
  public static IAction of(String label, Runnable work) {
    return new Action(
        LegacyActionTools.escapeMnemonics(label) + (label.contains("@") ? "\t" : "")) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** A tool bar button. */
  public static IAction of(String label, Icon icon, Runnable work) {
    IAction action = of(label, work);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  /** An item of a dynamic menu. */
  public static IContributionItem item(String label, Runnable work) {
    return new ActionContributionItem(of(label, work));
  }
}
