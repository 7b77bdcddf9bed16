package org.pitchline.dsl.ide.navigation;

import java.nio.file.Path;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** A place in some file, with the text that it was found in. */
public record SourcePlace(SourceText source, Region region) {
  public Path file() {
    return source.file();
  }
}
