package org.pitchline.ui.exports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.file.ExportException;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.SpecSnapshot;
import org.pitchline.ui.style.Actions;

/** The Export menu, which works on the text in the active editor, saved or not. */
public final class ExportMenu extends CompoundContributionItem {
  private static final int MOST_OMISSIONS = 10;

  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    Optional<LiveSpec> spec = OpenSpecs.of(window.getActivePage().getActiveEditor());
    List<IContributionItem> items = new ArrayList<>();
    for (ExportKind export : ExportKind.values()) {

      IAction action = Actions.of(export.label() + "…", () -> ask(window, export));
      action.setEnabled(spec.isPresent());
      items.add(new ActionContributionItem(action));
    }
    return items.toArray(IContributionItem[]::new);
  }

  /** Asks where to put an export of the active editor's specification, and writes it. */
  public static void ask(IWorkbenchWindow window, ExportKind export) {
    OpenSpecs.of(window.getActivePage().getActiveEditor())
        .ifPresent(spec -> spec.whenUpToDate(snapshot -> ask(window.getShell(), snapshot, export)));
  }

  private static void ask(Shell shell, SpecSnapshot snapshot, ExportKind export) {
    Path spec = snapshot.analysis().source().file();
    try {
      export.check(snapshot);
      FileDialogs.save(shell, "Export " + export.label(), export.fileName(spec))
          .ifPresent(target -> start(shell, export, snapshot, target));
    } catch (Refusal refusal) {
      MessageDialog.openError(shell, "Not Exported", refusal.getMessage());
    }
  }

  /** Writes an export in the background, and then tells how it went. */
  public static void start(Shell shell, ExportKind export, SpecSnapshot snapshot, Path target) {
    Job.create(
            "Exporting " + target.getFileName(),
            monitor -> {
              try {
                List<String> omissions = export.write(snapshot, target);
                later(shell, () -> announce(shell, snapshot, target, omissions));
              } catch (Refusal | ExportException e) {
                later(shell, () -> MessageDialog.openError(shell, "Not Exported", e.getMessage()));
              }
            })
        .schedule();
  }

  private static void announce(
      Shell shell, SpecSnapshot snapshot, Path target, List<String> omissions) {
    List<String> failing = Bill.of(List.of(snapshot.machine())).failingAxes();
    String message = "Written to " + target;
    if (!failing.isEmpty()) {
      message +=
          "\n\nThe design fails its checks ("
              + String.join(", ", failing)
              + "), and the file says so.";
    }
    if (!omissions.isEmpty()) {
      message += "\n\n" + String.join("\n", omissions.stream().limit(MOST_OMISSIONS).toList());
    }
    if (omissions.size() > MOST_OMISSIONS) {
      message += "\nThe file's header has the rest.";
    }
    int kind = failing.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING;
    if (MessageDialog.open(kind, shell, "Exported", message, SWT.NONE, "Close", "Open File") == 1) {
      Program.launch(target.toString());
    }
  }

  private static void later(Shell shell, Runnable work) {
    if (!shell.isDisposed()) {
      shell.getDisplay().asyncExec(work);
    }
  }
}
