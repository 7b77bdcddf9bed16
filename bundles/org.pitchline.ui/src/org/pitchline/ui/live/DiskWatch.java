package org.pitchline.ui.live;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Notices when another program changes an open specification, or an import or trace that one uses.
 * It polls, because change notifications do not work on the network drives where designs are often
 * kept; it stops when nothing is open.
 */
final class DiskWatch extends Job {
  private static final long PERIOD_MS = 700;

  private record Stamp(long modified, long size) {
    static Stamp of(Path path) {
      File file = path.toFile();
      return new Stamp(file.lastModified(), file.length());
    }
  }

  private Map<Path, Stamp> seen = Map.of();

  DiskWatch() {
    super("Watching imports and traces");
    setSystem(true);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    List<LiveSpec> specs = OpenSpecs.all();
    Map<Path, Stamp> stamps = new HashMap<>();
    for (LiveSpec spec : specs) {
      spec.dependencies().forEach(file -> stamps.computeIfAbsent(file, Stamp::of));
      reloadIfChanged(spec);
    }
    // A file seen for the first time counts as changed: it may have, since the analysis read it.
    stamps.forEach(
        (file, stamp) -> {
          if (!stamp.equals(seen.get(file))) {
            OpenSpecs.invalidateUsersOf(file);
          }
        });
    seen = stamps;
    if (!specs.isEmpty()) {
      schedule(PERIOD_MS);
    }
    return Status.OK_STATUS;
  }

  /** The platform then reloads the editor, or asks first if it has unsaved changes. */
  private static void reloadIfChanged(LiveSpec spec) {
    try {
      if (spec.path().toFile().exists() && !spec.file().isSynchronized(IResource.DEPTH_ZERO)) {
        spec.file().refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
