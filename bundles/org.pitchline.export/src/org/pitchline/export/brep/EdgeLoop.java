package org.pitchline.export.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A closed chain of edges. Seen from outside the solid, it has its face on the left. */
public record EdgeLoop(List<Use> uses) {
  /** An edge as one loop runs through it. The face on its other side runs the other way. */
  public record Use(Edge edge, boolean forward) {}

  EdgeLoop reversed() {
    List<Use> back = new ArrayList<>(uses.size());
    uses.forEach(use -> back.add(new Use(use.edge(), !use.forward())));
    Collections.reverse(back);
    return new EdgeLoop(back);
  }
}
