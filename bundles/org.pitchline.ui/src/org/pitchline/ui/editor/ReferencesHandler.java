package org.pitchline.ui.editor;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.ide.navigation.SourcePlace;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.SpecQuery;
import org.pitchline.ui.live.WorkbenchLanguage;

/** The command Find References: lists the uses of the name at the caret, and goes to one. */
public final class ReferencesHandler extends AbstractHandler {
  private static final String TITLE = "References";

  @Override
  public Object execute(ExecutionEvent event) {
    IEditorPart part = HandlerUtil.getActiveEditor(event);
    if (part instanceof ITextEditor editor) {
      OpenSpecs.of(part).ifPresent(spec -> list(editor, spec));
    }
    return null;
  }

  private static void list(ITextEditor editor, LiveSpec spec) {
    int caret = ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset();
    Neighbours neighbours = Neighbours.of(editor.getSite().getPage(), spec);
    SpecQuery.ask(
        spec,
        analysis ->
            WorkbenchLanguage.services().references(analysis, caret, true, neighbours.files()),
        places -> offer(editor, places),
        reason -> MessageDialog.openInformation(editor.getSite().getShell(), TITLE, reason));
  }

  private static void offer(ITextEditor editor, List<SourcePlace> places) throws Refusal {
    if (places.isEmpty()) {
      throw new Refusal(
          "Put the cursor on the name of a let, a duty, an axis, a mesh or one of your own parts.");
    }
    SourcePlace first = places.get(0);
    ListDialog dialog = new ListDialog(editor.getSite().getShell());
    dialog.setTitle(TITLE);
    dialog.setMessage("Where " + first.source().text(first.region()) + " is declared and used:");
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(LabelProvider.createTextProvider(place -> label((SourcePlace) place)));
    dialog.setInput(places);
    dialog.setInitialSelections(first);
    dialog.setWidthInChars(90);
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      SourcePlace chosen = (SourcePlace) dialog.getResult()[0];
      FileOpener.show(editor.getSite().getPage(), chosen.file())
          .ifPresent(
              shown -> shown.selectAndReveal(chosen.region().offset(), chosen.region().length()));
    }
  }

  private static String label(SourcePlace place) {
    SourceText source = place.source();
    int line = source.line(place.region().offset());
    return place.file().getFileName()
        + ":"
        + line
        + "    "
        + source.text(source.lineRegion(line)).strip();
  }
}
