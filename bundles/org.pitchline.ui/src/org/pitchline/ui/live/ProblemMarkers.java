package org.pitchline.ui.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Region;

/** Shows an open file's diagnostics as markers: underlined in the text, and listed in Problems. */
public final class ProblemMarkers {
  /** The markers' type in {@code plugin.xml}. */
  public static final String TYPE = "org.pitchline.ui.problem";

  /** The attribute that holds the diagnostic's code. */
  public static final String CODE = "code";

  private final IFile file;
  private final AtomicReference<List<IMarker>> shown = new AtomicReference<>(List.of());

  ProblemMarkers(IFile file) {
    this.file = file;
  }

  void show(List<Diagnostic> worst) throws CoreException {
    ICoreRunnable replace =
        monitor -> {
          clear();
          List<IMarker> markers = new ArrayList<>();
          for (int i = 0; i < worst.size() && file.exists(); i++) {
            markers.add(file.createMarker(TYPE, attributes(worst.get(i))));
          }
          shown.set(markers);
        };
    file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
  }

  void clear() {
    try {
      file.getWorkspace().deleteMarkers(shown.getAndSet(List.of()).toArray(IMarker[]::new));
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic) {
    Region region = visible(diagnostic);
    return Map.of(
        CODE,
        diagnostic.code(),
        IMarker.SEVERITY,
        severity(diagnostic),
        IMarker.MESSAGE,
        diagnostic.message(),
        IMarker.LINE_NUMBER,
        diagnostic.line(),
        IMarker.CHAR_START,
        region.offset(),
        IMarker.CHAR_END,
        region.end());
  }

  /** An empty region, where something is missing, is widened so that it can be underlined. */
  private static Region visible(Diagnostic diagnostic) {
    Region region = diagnostic.region();
    return region.length() == 0 && region.offset() > 0
        ? new Region(region.offset() - 1, 1)
        : region;
  }

  private static int severity(Diagnostic diagnostic) {
    return switch (diagnostic.severity()) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case INFO -> IMarker.SEVERITY_INFO;
    };
  }
}
