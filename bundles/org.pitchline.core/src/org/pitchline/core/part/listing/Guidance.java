package org.pitchline.core.part.listing;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What a catalogue says of a part besides its figures. It is how a vendor's rules reach the core.
 *
 * @param rank its place in the order of choice among parts of one size, from 0
 * @param methods those that were published for it; no other life law applies to it
 * @param listedFor the series of racks and rings that a gearbox is listed for; empty for any
 */
public record Guidance(
    int rank, Set<Trait> traits, Set<Method> methods, Set<String> listedFor, List<Remark> remarks) {
  /** That of a part of which only figures are known. */
  public static final Guidance NONE = new Guidance(0, Set.of(), Set.of(), Set.of(), List.of());

  /** Tells whether {@code auto} may offer the part. */
  public boolean current() {
    return !traits.contains(Trait.DISCONTINUED);
  }

  /** Returns this guidance with one trait more. */
  public Guidance with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Guidance(rank, Set.copyOf(more), methods, listedFor, remarks);
  }

  /** Returns the remarks that belong in one place. */
  public List<String> remarks(Remark.Use use) {
    return remarks.stream().filter(remark -> remark.use() == use).map(Remark::text).toList();
  }
}
