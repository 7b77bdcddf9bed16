package org.pitchline.dsl.ide.structure;

import java.util.List;
import org.pitchline.dsl.source.Region;

/** An entry of the outline. */
public record OutlineEntry(
    String name,
    String detail,
    Kind kind,
    Region region,
    Region nameRegion,
    List<OutlineEntry> children) {
  /** What an entry stands for. */
  public enum Kind {
    MACHINE,
    IMPORT,
    LET,
    DUTY,
    PART,
    AXIS,
    INDEXER,
    MESH,
    STATEMENT
  }

  public OutlineEntry {
    children = List.copyOf(children);
  }
}
