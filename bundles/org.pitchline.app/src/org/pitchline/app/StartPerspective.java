package org.pitchline.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.pitchline.ui.files.FilesView;
import org.pitchline.ui.start.StartView;

/** The start page, alone in the window. */
public final class StartPerspective implements IPerspectiveFactory {
  /** The perspective's id in {@code plugin.xml}. */
  public static final String ID = "org.pitchline.app.start";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.setEditorAreaVisible(false);
    layout.addPlaceholder(FilesView.ID, IPageLayout.LEFT, 0.13f, editors);
    layout.addStandaloneView(StartView.ID, false, IPageLayout.RIGHT, 0.4f, editors);
    layout.getViewLayout(StartView.ID).setCloseable(false);
  }
}
