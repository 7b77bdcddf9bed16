package org.pitchline.app.recovery;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file that is open in an editor.
 *
 * @param active whether its editor is the one in front
 * @param draft its text, if that has not been saved
 */
public record OpenFile(Path path, boolean active, Optional<Draft> draft) {
  /**
   * Text that has not been saved.
   *
   * @param fileTime when the file on disk was last written, to tell later whether it has changed
   */
  public record Draft(String text, int caret, long fileTime) {}
}
