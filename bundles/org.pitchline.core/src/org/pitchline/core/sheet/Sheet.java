package org.pitchline.core.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Remark;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.result.Working;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Carried;

/** The working sheet of one stage of a sizing: what was worked out, checked and assumed. */
public final class Sheet {
  private final SpecKind kind;
  private final List<Part> parts = new ArrayList<>();
  private final List<Term> inputs = new ArrayList<>();
  private final Map<ResultKind, Result> results = new EnumMap<>(ResultKind.class);
  private final Map<ResultKind, Doubt> doubts = new EnumMap<>(ResultKind.class);
  private final List<Check> checks = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Obstacle> obstacles = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();
  private final List<Purchase> purchases = new ArrayList<>();
  private final Ledger ledger = new Ledger();
  private boolean loadInDoubt;

  /** Starts an empty sheet for a kind of spec, which sets the units. */
  public Sheet(SpecKind kind) {
    this.kind = kind;
  }

  /** Returns an SI value in the unit that a result has here. */
  public Measure show(ResultKind result, double si) {
    return result.unit(kind).show(si);
  }

  /** Records a result in SI units, and returns it. Only a life, a lead or a safety is unlimited. */
  public double put(ResultKind result, double si, Source source, String formula, Term... terms) {
    boolean open = result.canBeUnlimited();
    double shown = result.unit(kind).fromSi(si);
    if (Double.isNaN(shown) || Double.isInfinite(shown) && !open || hasNaN(terms)) {
      throw new InputException(
          FindingCode.RESULT_OVERFLOW,
          Topic.AXIS.place(),
          "The "
              + English.inSentence(result.label())
              + " cannot be calculated: an input is far too large or too small. Check the values"
              + " and their units.");
    }
    results.put(
        result, new Result(result, show(result, si + 0.0), Working.of(source, formula, terms)));
    for (Term term : terms) {
      term.statements().forEach(ledger::use);
    }
    return si;
  }

  private static boolean hasNaN(Term... terms) {
    for (Term term : terms) {
      if (Double.isNaN(term.value().si())) {
        return true;
      }
    }
    return false;
  }

  /** Returns a result that is on this sheet. */
  public Optional<Result> result(ResultKind result) {
    return Optional.ofNullable(results.get(result));
  }

  /** Returns a result that is on this sheet as the term of another formula. */
  public Term term(String symbol, ResultKind result) {
    return new Term(symbol, result.label(), results.get(result).value(), false);
  }

  /** Marks a result as unable to satisfy a requirement. The first doubt stands. */
  public void doubt(ResultKind result, Doubt doubt) {
    doubts.putIfAbsent(result, doubt);
  }

  /** Returns the doubt on a result. */
  public Optional<Doubt> doubtOn(ResultKind result) {
    return Optional.ofNullable(doubts.get(result));
  }

  /**
   * Records that the load is only known to be at least what was worked out. Every check that
   * depends on the load can then fail but not pass. The caller reports why.
   */
  public void doubtLoad() {
    loadInDoubt = true;
  }

  /** Returns the shortest life in hours on this sheet: of teeth, bearing or guides. */
  public Optional<Result> shortestLife() {
    return results.values().stream()
        .filter(result -> result.kind().nature() == ResultKind.Nature.LIFE)
        .min(Comparator.comparingDouble(result -> result.value().si()));
  }

  /** Checks a result against a part's rating. Unless it passes, it stands in the part's way. */
  public void check(ResultKind result, Limit limit) {
    limit.check(this, results.get(result));
  }

  /** Checks a result against a plain limit, and returns the finding if it fails. */
  public Optional<Finding> compare(
      ResultKind result, Bound bound, double limit, Place place, Supplier<String> failure) {
    Measure value = results.get(result).value();
    boolean passes = bound.holds(value.si(), limit);
    var check =
        new Check(
            result,
            false,
            passes ? Status.PASS : Status.FAIL,
            Optional.of(value),
            bound,
            Optional.of(show(result, limit)),
            false,
            place);
    if (passes) {
      checks.add(check);
      return Optional.empty();
    }
    return Optional.of(add(check, failure.get()));
  }

  /** Records a check that has no verdict, and returns its finding. */
  public Finding unknown(ResultKind result, Place place, String message) {
    return add(
        new Check(
            result,
            false,
            Status.UNKNOWN,
            result(result).map(Result::value),
            Bound.AT_MOST,
            Optional.empty(),
            false,
            place),
        message);
  }

  /** Records a check that passes. */
  public void add(Check check) {
    checks.add(check);
  }

  /** Records a check that does not pass, and returns its finding. */
  public Finding add(Check check, String message) {
    checks.add(check);
    var finding =
        new Finding(
            check.status() == Status.FAIL ? Severity.ERROR : Severity.WARNING,
            check.id(),
            message,
            check.place(),
            List.of());
    if (check.status() == Status.UNKNOWN) {
      block(Obstacle.Kind.OPEN, finding, Obstacle.FAR);
    }
    return report(finding);
  }

  /** Records a finding, and returns it. */
  public Finding report(Finding finding) {
    findings.add(finding);
    return finding;
  }

  /** Records that a finding rules this stage's part out for {@code auto}. */
  public void block(Obstacle.Kind reason, Finding finding, double excess) {
    obstacles.add(
        new Obstacle(
            reason, finding, Double.isNaN(excess) ? Obstacle.FAR : Math.min(excess, Obstacle.FAR)));
  }

  /** Runs a calculation. Wrong input ends it, and is recorded in place of its outcome. */
  public <T> Optional<T> attempt(Supplier<T> calculation) {
    try {
      return Optional.of(calculation.get());
    } catch (InputException e) {
      obstacles.add(new Obstacle(Obstacle.Kind.INVALID, e.finding(), Double.POSITIVE_INFINITY));
      return Optional.empty();
    }
  }

  /** Records a default that a result depends on. */
  public void assume(String assumption) {
    assumptions.add(assumption);
  }

  /** Uses a value that the user gave, or records its default as an assumption. */
  public double orDefault(OptionalDouble given, Topic topic, Measure fallback) {
    ledger.use(topic);
    if (given.isEmpty()) {
      assume(topic.keyword() + " " + fallback);
    }
    return given.orElse(fallback.si());
  }

  /** Uses a part's rating, or records its default as an assumption. */
  public double orDefault(Part part, Rating rating, double fallback) {
    ledger.use(part, rating);
    if (!part.ratings().has(rating)) {
      assume(part.kind().keyword() + " " + rating.keyword() + " " + rating.unit().show(fallback));
    }
    return part.rating(rating).orElse(fallback);
  }

  /** Returns the record of which statements the calculations on this sheet have used. */
  public Ledger ledger() {
    return ledger;
  }

  /** Records an input for the report, unless it is zero. */
  public void input(String symbol, String meaning, double si, DisplayUnit unit) {
    if (si != 0) {
      inputs.add(Term.of(symbol, meaning, si, unit));
    }
  }

  /** Records a part that is in use, and what its catalogue takes for granted. */
  public void use(Part part) {
    parts.add(part);
    ledger.use(Topic.of(part.kind()));
    assumptions.addAll(part.listing().guidance().remarks(Remark.Use.ASSUMPTION));
  }

  /** Records something to be bought. */
  public void buy(Purchase purchase) {
    purchases.add(purchase);
  }

  /** Returns what stands in the way of this stage's part. */
  public List<Obstacle> obstacles() {
    return obstacles;
  }

  /** Returns the checks so far. */
  public List<Check> checks() {
    return checks;
  }

  /** Copies another sheet onto this one. */
  public Sheet include(Sheet other) {
    parts.addAll(other.parts);
    inputs.addAll(other.inputs);
    results.putAll(other.results);
    doubts.putAll(other.doubts);
    checks.addAll(other.checks);
    findings.addAll(other.findings);
    obstacles.addAll(other.obstacles);
    assumptions.addAll(other.assumptions);
    purchases.addAll(other.purchases);
    ledger.include(other.ledger);
    loadInDoubt |= other.loadInDoubt;
    return this;
  }

  /** Puts a fuller finding in the place of one on this sheet. */
  public void revise(Finding old, Finding revised) {
    findings.replaceAll(finding -> finding == old ? revised : finding);
  }

  /** Takes back the findings of some obstacles, which one message is going to sum up. */
  public void withdraw(List<Obstacle> summed) {
    summed.forEach(obstacle -> findings.remove(obstacle.finding()));
  }

  /** Returns the worst verdict so far. */
  public Status status() {
    Status status = Status.PASS;
    for (Check check : checks) {
      status = status.worst(settled(check).status());
    }
    for (Finding finding : findings) {
      status = finding.severity() == Severity.ERROR ? Status.FAIL : status;
    }
    for (Obstacle obstacle : obstacles) {
      status = obstacle.kind() == Obstacle.Kind.INVALID ? Status.INVALID : status;
    }
    return status;
  }

  private Check settled(Check check) {
    return loadInDoubt && check.status() == Status.PASS && check.result().dependsOnLoad()
        ? check.withStatus(Status.UNKNOWN)
        : check;
  }

  /** Closes the sheet. */
  public Sizing toSizing(
      String name, Optional<Arrangement> arrangement, Plots plots, Carried asCarried) {
    Status status = status();
    if (status == Status.INVALID) {
      return Sizing.invalid(
          name,
          kind,
          obstacles.stream()
              .filter(obstacle -> obstacle.kind() == Obstacle.Kind.INVALID)
              .map(Obstacle::finding)
              .distinct()
              .toList());
    }
    return new Sizing(
        name,
        kind,
        status,
        List.copyOf(parts),
        List.copyOf(inputs),
        List.copyOf(results.values()),
        Requirements.worstOfEach(checks).stream().map(this::settled).toList(),
        List.copyOf(findings),
        List.copyOf(new LinkedHashSet<>(assumptions)),
        arrangement,
        List.copyOf(purchases),
        plots,
        asCarried,
        ledger.usage());
  }
}
