package org.pitchline.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.ui.IWorkbenchPage;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.ui.files.FilesView;
import org.pitchline.ui.files.Folders;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;

/**
 * The files that may import a specification: those open, those beside it, and the open folder's.
 */
record Neighbours(LiveSpec spec, Optional<Path> openFolder) {
  static Neighbours of(IWorkbenchPage page, LiveSpec spec) {
    return new Neighbours(spec, FilesView.shownFolder(page));
  }

  /** Searches the disk, so it is not for the UI thread. */
  Set<Path> files() {
    Set<Path> files = new LinkedHashSet<>(Folders.specs(spec.path().getParent()));
    OpenSpecs.all().forEach(open -> files.add(open.path()));
    openFolder.ifPresent(folder -> files.addAll(SpecFiles.under(folder)));
    if (!spec.file().isLinked()) {
      files.addAll(SpecFiles.under(spec.file().getProject().getLocation().toPath()));
    }
    return files;
  }
}
