package org.pitchline.core;

import java.util.List;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Candidate;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.spec.Spec;

/** The way into the core: sizes specs against a catalogue. Safe to share between threads. */
public final class Sizer {
  private final Catalog catalog;

  /** Returns a sizer that takes its parts from this catalogue. */
  public Sizer(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the catalogue in use. */
  public Catalog catalog() {
    return catalog;
  }

  /** Sizes a spec. Wrong input gives an invalid sizing that says why, never an exception. */
  public Sizing size(Spec spec) {
    return Sizing.invalid(spec.name(), spec.kind(), List.of());
  }

  /** Returns the kinds of part that are worth ranking: those on {@code auto}, or else all. */
  public List<PartKind> selectable(Spec spec) {
    return List.of();
  }

  /**
   * Tries every catalogue part of a kind on a spec, with the other parts as they are chosen. The
   * parts come in the order of {@code auto}, and from its vendor alone where it names one.
   */
  public List<Candidate> candidates(Spec spec, PartKind kind) {
    return List.of();
  }
}
