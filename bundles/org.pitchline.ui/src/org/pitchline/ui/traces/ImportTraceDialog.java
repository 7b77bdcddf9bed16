package org.pitchline.ui.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pitchline.dsl.ide.editing.TraceEdits;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.TableRow;
import org.pitchline.files.trace.MappingText;
import org.pitchline.files.trace.TraceMapping;
import org.pitchline.files.trace.TracePreview;
import org.pitchline.ui.live.UiThread;
import org.pitchline.ui.style.ThemeColor;
import org.pitchline.ui.views.RowTable;

/** Shows a recorded file, lets the designer say how to read it, and gives the step to write. */
final class ImportTraceDialog extends Dialog {
  private static final long PAUSE_MS = 150;

  private final TracePreview preview;
  private final TraceEdits edits;
  private final Display display = Display.getCurrent();
  private final Job reader;
  private MappingForm form;
  private CyclePlot plot;
  private Text verdict;
  private Link remedyLink;
  private Text statement;
  private Optional<TraceMapping> remedy = Optional.empty();
  private boolean replace;

  /** What the form says, if it can be used. The reader takes it from here, on its own thread. */
  private volatile Optional<TraceMapping> wanted = Optional.empty();

  ImportTraceDialog(Shell parent, TracePreview preview, TraceEdits edits) {
    super(parent);
    this.preview = preview;
    this.edits = edits;
    reader =
        Job.createSystem(
            "Reading " + fileName(), (ICoreRunnable) monitor -> wanted.ifPresent(this::read));
  }

  /** The edits that write the step, once the dialog has been accepted. */
  List<TextEdit> edits() {
    return edits.write(edits.statement(preview.file(), wanted.orElseThrow()), replace);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Import " + fileName());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite body = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 8).spacing(12, 6).applyTo(body);
    createRows(body);
    form = new MappingForm(body, preview, this::changed);
    plot = new CyclePlot(body, form::take);
    verdict = new Text(body, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    across().hint(100, convertHeightInCharsToPixels(3)).applyTo(verdict);
    remedyLink = new Link(body, SWT.NONE);
    across().applyTo(remedyLink);
    remedyLink.addListener(SWT.Selection, event -> remedy.ifPresent(form::take));
    statement = new Text(body, SWT.BORDER | SWT.READ_ONLY);
    statement.setFont(JFaceResources.getTextFont());
    across().applyTo(statement);
    edits.stepsOf().ifPresent(owner -> createReplace(body, owner));
    return body;
  }

  private static GridDataFactory across() {
    return GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, SWT.DEFAULT);
  }

  private void createRows(Composite body) {
    var table = new RowTable<>(body, TableRow.class, SWT.BORDER);
    across().grab(true, true).hint(100, 120).applyTo(table.viewer().getTable().getParent());
    for (ColumnHeading heading : preview.headings()) {
      table.add(SignalRow.title(heading), 1, SWT.LEAD, row -> row.cell(heading.index()));
    }
    table.show(preview.firstRows());
  }

  private void createReplace(Composite body, String owner) {
    var box = new Button(body, SWT.CHECK);
    box.setText("&Replace the present steps of " + owner + ", instead of following them");
    across().applyTo(box);
    box.addListener(SWT.Selection, event -> replace = box.getSelection());
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("&Import");
    changed();
  }

  /** Nothing can be imported until the file has been read in the way that the form now says. */
  private void changed() {
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    offer(Optional.empty());
    try {
      TraceMapping mapping = form.mapping();
      wanted = Optional.of(mapping);
      plot.showCycle(mapping);
      statement.setText(edits.statement(preview.file(), mapping));
      tell("Reading…", ThemeColor.FAINT);
      reader.schedule(PAUSE_MS);
    } catch (Refusal refusal) {
      wanted = Optional.empty();
      tell(refusal.getMessage(), ThemeColor.FAIL);
    }
  }

  private void read(TraceMapping mapping) {
    TracePreview.Outcome outcome = preview.tryOut(mapping);
    UiThread.later(
        display,
        () -> {
          if (!verdict.isDisposed() && wanted.equals(Optional.of(mapping))) {
            show(outcome);
          }
        });
  }

  private void show(TracePreview.Outcome outcome) {
    form.showFound(outcome.columns());
    plot.showCurve(outcome.curve());
    getButton(IDialogConstants.OK_ID).setEnabled(outcome.fault().isEmpty());
    if (outcome.fault().isPresent()) {
      tell(outcome.fault().get().describe(fileName()), ThemeColor.FAIL);
      offer(outcome.fault().get().remedies().stream().findFirst());
    } else {
      var lines = new ArrayList<String>(outcome.warnings());
      lines.add(0, outcome.summary() + " Drag across the plot to cut out one cycle.");
      tell(String.join("\n", lines), lines.size() == 1 ? ThemeColor.INK : ThemeColor.UNKNOWN);
    }
  }

  private void offer(Optional<TraceMapping> mapping) {
    remedy = mapping;
    remedyLink.setText(
        mapping
            .map(MappingText::of)
            .map(text -> "<a>Fill in</a>  " + LegacyActionTools.escapeMnemonics(text))
            .orElse(" "));
  }

  private void tell(String message, ThemeColor colour) {
    verdict.setText(message);
    verdict.setForeground(colour.color());
  }

  private String fileName() {
    return preview.file().getFileName().toString();
  }
}
