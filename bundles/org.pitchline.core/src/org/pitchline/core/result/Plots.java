package org.pitchline.core.result;

import java.util.List;

/** The plots of a sizing, which are worked out only when somebody looks. */
@FunctionalInterface
public interface Plots {
  /** No plots. */
  Plots NONE = List::of;

  /** Works out the plots, in time linear in the duty's length. */
  List<Plot> get();
}
