package org.pitchline.ui.views;

import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.ui.live.LiveSpec;

/**
 * Where the user is working.
 *
 * @param axis the axis that the caret is in or was in last, else the first; none if there is none
 */
public record EditingContext(ITextEditor editor, LiveSpec spec, Optional<String> axis) {
  public ITextSelection selection() {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  /** The axis as the text now has it sized; none while its input is wrong. */
  public Optional<Sizing> sizing() {
    return spec.latest().flatMap(snapshot -> axis.flatMap(snapshot::sizing));
  }

  /** The axis as it is sized now, or else as it last was. */
  public Optional<Sizing> lastSizing() {
    return sizing()
        .or(() -> axis.flatMap(name -> spec.lastSized(name).flatMap(last -> last.sizing(name))));
  }

  /** A sentence to put beside {@link #lastSizing}; empty while that is of the present text. */
  public String whyOutOfDate() {
    return sizing().isPresent() ? "" : "Out of date. " + whyNotSized();
  }

  /** A sentence on why there is no sizing to show. */
  public String whyNotSized() {
    String otherwise =
        axis.map(name -> name + " cannot be sized: see Problems.")
            .orElse("This file has no axis yet. Press Ctrl+Space in it to start one.");
    return spec.latest().map(last -> last.wrongInput(axis).orElse(otherwise)).orElse("Sizing…");
  }
}
