package org.pitchline.ui.editor;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;

/** Offers the fixes of a problem wherever the platform shows its marker. */
public final class MarkerResolutions implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return OpenSpecs.all().stream()
        .filter(spec -> spec.file().equals(marker.getResource()))
        .flatMap(spec -> fixes(spec, marker).stream())
        .toArray(IMarkerResolution[]::new);
  }

  private static List<FixProposal> fixes(LiveSpec spec, IMarker marker) {
    return spec.analysed().stream()
        .flatMap(
            snapshot ->
                snapshot.analysis().ownDiagnostics().stream()
                    .filter(diagnostic -> marks(marker, diagnostic))
                    .flatMap(diagnostic -> snapshot.fixes(diagnostic).stream())
                    .map(fix -> new FixProposal(spec.document(), snapshot.text(), fix)))
        .toList();
  }

  private static boolean marks(IMarker marker, Diagnostic diagnostic) {
    return diagnostic.message().equals(marker.getAttribute(IMarker.MESSAGE, ""))
        && diagnostic.region().end() == marker.getAttribute(IMarker.CHAR_END, -1);
  }
}
