package org.pitchline.dsl.ide;

import java.util.List;
import org.pitchline.dsl.source.Region;

/** An entry of the outline. */
public record Symbol(
    String name,
    String detail,
    Kind kind,
    Region region,
    Region nameRegion,
    List<Symbol> children) {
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

  public Symbol {
    children = List.copyOf(children);
  }
}
