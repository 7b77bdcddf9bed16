package org.pitchline.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.pitchline.ui.bill.BillView;
import org.pitchline.ui.catalogue.CatalogueView;
import org.pitchline.ui.compare.CompareView;
import org.pitchline.ui.files.FilesView;
import org.pitchline.ui.layout.LayoutView;
import org.pitchline.ui.plots.PlotsView;
import org.pitchline.ui.problems.ProblemsView;
import org.pitchline.ui.results.ResultsView;

/** The text on the left, its drawing on the right, and the figures below them. */
public final class DesignPerspective implements IPerspectiveFactory {
  /** The perspective's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.app.design";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addPlaceholder(FilesView.ID, IPageLayout.LEFT, 0.13f, editors);
    layout.createFolder("drawing", IPageLayout.RIGHT, 0.44f, editors).addView(LayoutView.ID);

    IFolderLayout figures = layout.createFolder("figures", IPageLayout.BOTTOM, 0.54f, "drawing");
    figures.addView(ResultsView.ID);
    figures.addView(PlotsView.ID);
    figures.addView(CompareView.ID);
    figures.addView(BillView.ID);
    figures.addView(CatalogueView.ID);

    IFolderLayout notes = layout.createFolder("notes", IPageLayout.BOTTOM, 0.79f, editors);
    notes.addView(ProblemsView.ID);
    notes.addView(IPageLayout.ID_OUTLINE);
  }
}
