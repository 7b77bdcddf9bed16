package org.pitchline.dsl.source;

import java.nio.file.Path;
import java.util.Optional;

/** The texts that are open in an editor, which count in place of what is on the disk. */
@FunctionalInterface
public interface Sources {
  /** No editor is open: every file is read from the disk. */
  Sources DISK = file -> Optional.empty();

  /** Returns the open text of a file, whose path is absolute and normalised, if there is one. */
  Optional<String> openText(Path file);
}
