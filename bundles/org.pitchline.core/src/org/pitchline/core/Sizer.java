package org.pitchline.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitchline.core.indexer.IndexerSizer;
import org.pitchline.core.involute.MeshSizer;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.InputException;
import org.pitchline.core.selection.AxisSizer;
import org.pitchline.core.selection.RankedKinds;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.DriveTrain;
import org.pitchline.core.spec.IndexerSpec;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.core.spec.PinionSpec;
import org.pitchline.core.spec.RotaryDrive;
import org.pitchline.core.spec.RotarySpec;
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
    try {
      return uncited(spec).cited(catalog);
    } catch (InputException e) {
      return Sizing.invalid(spec.name(), spec.kind(), List.of(e.finding()));
    }
  }

  /**
   * Returns a way to size variants of an axis on the parts that it has, whether they are named or
   * left to {@code auto}. It is quick, since it neither searches, nor advises, nor bills.
   */
  public Function<AxisSpec, Sizing> keepingParts(AxisSpec spec) {
    try {
      return new AxisSizer(catalog, spec)::sizingOf;
    } catch (InputException e) {
      return variant -> Sizing.invalid(spec.name(), spec.kind(), List.of(e.finding()));
    }
  }

  private Sizing uncited(Spec spec) {
    if (spec instanceof AxisSpec axis) {
      return new AxisSizer(catalog, axis).sizing();
    }
    return spec instanceof IndexerSpec indexer
        ? new IndexerSizer(catalog, indexer).sizing()
        : new MeshSizer((MeshSpec) spec).sizing();
  }

  /**
   * Returns the kinds of part that are worth ranking: those on {@code auto}, or else all in use.
   */
  public List<PartKind> selectable(Spec spec) {
    if (spec instanceof AxisSpec axis) {
      return axis.accept(new RankedKinds());
    }
    return spec instanceof IndexerSpec ? List.of(PartKind.INDEX_UNIT) : List.of();
  }

  /**
   * Tries every catalogue part of a kind on a spec, after the parts that are chosen before it. They
   * come in the order of {@code auto}, and from its vendor alone where it names one.
   */
  public List<Candidate> candidates(Spec spec, PartKind kind) {
    try {
      if (spec instanceof IndexerSpec indexer) {
        return kind == PartKind.INDEX_UNIT
            ? new IndexerSizer(catalog, indexer).candidates()
            : List.of();
      }
      return spec instanceof AxisSpec axis
          ? new AxisSizer(catalog, withSlotFor(kind, axis)).candidates(kind)
          : List.of();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** Returns the best whole drives for an axis, best first, with its own among them. */
  public List<WholeDrive> drives(AxisSpec axis) {
    try {
      return new AxisSizer(catalog, axis).drives();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** A rotary axis that is driven directly gets a ring or unit to try the catalogue in. */
  private static AxisSpec withSlotFor(PartKind kind, AxisSpec spec) {
    if (!(spec instanceof RotarySpec rotary && rotary.output() instanceof RotaryDrive.Direct)
        || kind != PartKind.RING && kind != PartKind.RING_UNIT) {
      return spec;
    }
    var auto = new PartSpec(new PartChoice.Auto(Optional.empty()), PartFigures.NONE);
    boolean ring = kind == PartKind.RING;
    RotaryDrive output =
        ring
            ? new RotaryDrive.ByRing(auto, Optional.empty(), Optional.empty(), false, List.of())
            : new RotaryDrive.ByUnit(auto, false);
    DriveTrain drive =
        ring
            ? rotary.drive()
            : new DriveTrain(PinionSpec.DEFAULT, Optional.empty(), rotary.drive().motor());
    return new RotarySpec(
        rotary.name(), rotary.service(), rotary.load(), output, drive, rotary.requirements());
  }
}
