package org.pitchline.core.spec;

import java.util.List;
import org.pitchline.core.result.SpecKind;

/**
 * Something to be sized. Every number in a spec is finite, in SI units with angles in radians, and
 * within its own range. What the user left out is empty, so that the core can list the default as
 * an assumption. Whether the values fit together is the core's to say.
 */
public sealed interface Spec permits AxisSpec, IndexerSpec, MeshSpec {
  /** Returns the user's name for it. */
  String name();

  /** Returns what it describes. */
  SpecKind kind();

  /** Returns the user's own limits on its results. */
  List<Requirement> requirements();
}
