package org.pitchline.files.trace;

import java.util.List;
import org.pitchline.core.motion.Trace;

/**
 * What a trace file holds.
 *
 * @param warnings a sentence for each column that looks like a load or a motion and is not read
 * @param remarks the same for the columns that the spec has passed over by naming others
 */
public record TraceFile(Trace trace, List<String> warnings, List<String> remarks) {
  public TraceFile {
    warnings = List.copyOf(warnings);
    remarks = List.copyOf(remarks);
  }
}
