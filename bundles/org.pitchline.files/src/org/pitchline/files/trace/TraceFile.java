package org.pitchline.files.trace;

import java.util.List;
import org.pitchline.core.motion.Trace;

/**
 * What a trace file holds.
 *
 * @param warnings a sentence for each column that looks like a load but was not read as one
 */
public record TraceFile(Trace trace, List<String> warnings) {
  public TraceFile {
    warnings = List.copyOf(warnings);
  }
}
