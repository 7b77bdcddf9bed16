package org.pitchline.core.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.arrangement.Piece;
import org.pitchline.core.arrangement.RingLine;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Usage;
import org.pitchline.core.result.Working;
import org.pitchline.core.spec.Carried;

/**
 * All that is known of one axis, indexer or mesh. An invalid one holds only its findings.
 *
 * @param parts the parts in use, with the user's figures laid over them
 * @param inputs what the user gave, for a report
 * @param assumptions every default that a result depends on, such as "load_factor 1.5"
 * @param arrangement empty where there is nothing to draw
 * @param asCarried what this axis adds to one that carries it
 */
public record Sizing(
    String name,
    SpecKind kind,
    Status status,
    List<Part> parts,
    List<Term> inputs,
    List<Result> results,
    List<Check> checks,
    List<Finding> findings,
    List<String> assumptions,
    Optional<Arrangement> arrangement,
    List<Purchase> purchases,
    Plots plots,
    Carried asCarried,
    Usage usage) {

  /** Returns the sizing of something whose input is wrong. */
  public static Sizing invalid(String name, SpecKind kind, List<Finding> findings) {
    return new Sizing(
        name,
        kind,
        Status.INVALID,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        findings,
        List.of(),
        Optional.empty(),
        List.of(),
        Plots.NONE,
        Carried.unknown(name, name),
        Usage.NONE);
  }

  /**
   * Credits each method to the first part's vendor who publishes it, or else to its first
   * publisher.
   */
  public Sizing cited(Catalog catalog) {
    return new Sizing(
        name,
        kind,
        status,
        parts,
        inputs,
        results.stream().map(result -> cited(result, catalog)).toList(),
        checks,
        findings,
        assumptions,
        arrangement,
        purchases,
        plots,
        asCarried,
        usage);
  }

  /** Adds a {@code no_effect} finding for each of the spec's statements that was not used. */
  public Sizing reportingUnused(List<Place> stated) {
    return status == Status.INVALID ? this : with(usage.unused(stated));
  }

  /** Returns this sizing with further notes and warnings. */
  public Sizing with(List<Finding> more) {
    return more.isEmpty()
        ? this
        : new Sizing(
            name,
            kind,
            status,
            parts,
            inputs,
            results,
            checks,
            Stream.concat(more.stream(), findings.stream()).toList(),
            assumptions,
            arrangement,
            purchases,
            plots,
            asCarried,
            usage);
  }

  private Result cited(Result result, Catalog catalog) {
    Working working = result.working();
    if (!(working.source() instanceof Source.ByMethod source)) {
      return result;
    }
    List<Citation> publishers = catalog.publishers(source.method());
    return Stream.concat(
            parts.stream().flatMap(part -> publishedBy(part, publishers)), publishers.stream())
        .findFirst()
        .map(
            citation -> new Working(working.formula(), working.terms(), new Source.Cited(citation)))
        .map(cited -> new Result(result.kind(), result.value(), cited))
        .orElse(result);
  }

  private static Stream<Citation> publishedBy(Part part, List<Citation> citations) {
    return citations.stream().filter(citation -> citation.publisher().equals(part.name().vendor()));
  }

  /** Returns one result, if it could be worked out. */
  public Optional<Result> result(ResultKind wanted) {
    return results.stream().filter(result -> result.kind() == wanted).findFirst();
  }

  /** Returns the check of one result against a part's rating. */
  public Optional<Check> check(ResultKind wanted) {
    return checks.stream()
        .filter(check -> check.result() == wanted && !check.required())
        .findFirst();
  }

  /** Returns the part of one kind. */
  public Optional<Part> part(PartKind wanted) {
    return parts.stream().filter(part -> part.kind() == wanted).findFirst();
  }

  /** Returns the pieces of one drive, in order. A unit has none to splice. */
  public List<? extends Piece> pieces() {
    boolean inUnit = arrangement.orElse(null) instanceof RingLine ring && ring.unit();
    return arrangement.isEmpty() || inUnit ? List.of() : arrangement.get().pieces();
  }
}
