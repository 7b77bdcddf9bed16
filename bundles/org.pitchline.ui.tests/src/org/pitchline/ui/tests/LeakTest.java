package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.pitchline.ui.bill.BillView;
import org.pitchline.ui.catalogue.CatalogueView;
import org.pitchline.ui.compare.CompareView;
import org.pitchline.ui.layout.LayoutView;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.plots.PlotsView;
import org.pitchline.ui.problems.ProblemsView;
import org.pitchline.ui.results.ResultsView;

/** Opening and closing leaves no listener, widget or graphics resource behind. */
class LeakTest extends WorkbenchCase {
  private static final int ROUNDS = 50;

  /** The platform keeps the last few editors' traces, in its histories and contexts. */
  private static final int SLACK = 5;

  private static final List<String> VIEWS =
      List.of(
          ProblemsView.ID,
          LayoutView.ID,
          ResultsView.ID,
          CompareView.ID,
          BillView.ID,
          CatalogueView.ID,
          PlotsView.ID);

  @Test
  void fiftyEditorsLeaveNothingBehind() throws Exception {
    open(write("stays open.axis", TABLE));
    for (String id : VIEWS) {
      view(id);
    }
    view(IPageLayout.ID_OUTLINE);
    Path file = write("rig.axis", GANTRY.replace("300 kg", "450 kg"));
    Ui.display().setTracking(true);
    try {
      openAndClose(file);
      long resources = graphicsResources();
      int widgets = widgets();
      List<WeakReference<LiveSpec>> closed = new ArrayList<>();

      for (int round = 0; round < ROUNDS; round++) {
        closed.add(openAndClose(file));
      }

      assertEquals(1, OpenSpecs.all().size());
      assertTrue(widgets() <= widgets + SLACK, widgets + " widgets became " + widgets());
      assertTrue(
          graphicsResources() <= resources + SLACK, resources + " became " + graphicsResources());
      Ui.await("closed files to be collected", () -> stillHeld(closed) <= SLACK);
    } finally {
      Ui.display().setTracking(false);
    }
  }

  @Test
  void closedViewsStopListening() throws Exception {
    EditorDriver editor = open(GANTRY);
    for (String id : VIEWS) {
      view(id);
      page().hideView(page().findView(id));
    }
    // A view that still listened would now touch its disposed widgets, and log that.
    assertTrue(editor.type("300 kg", "450 kg").errors().contains("peak_force"));
    page().resetPerspective();
  }

  private static WeakReference<LiveSpec> openAndClose(Path file) throws Exception {
    EditorDriver editor = open(file);
    page().getWorkbenchWindow().getShell().update();
    page().closeEditor(editor.part(), false);
    Ui.flush();
    assertFalse(editor.spec().hasListeners());
    return new WeakReference<>(editor.spec());
  }

  /** Colours hold no handle, and need no disposal. */
  private static long graphicsResources() {
    return Arrays.stream(Ui.display().getDeviceData().objects)
        .filter(resource -> !(resource instanceof Color))
        .count();
  }

  private static int widgets() {
    return Arrays.stream(Ui.display().getShells())
        .mapToInt(shell -> Ui.all(shell, Control.class).size())
        .sum();
  }

  private static long stillHeld(List<WeakReference<LiveSpec>> specs) {
    System.gc();
    return specs.stream().filter(spec -> spec.get() != null).count();
  }
}
