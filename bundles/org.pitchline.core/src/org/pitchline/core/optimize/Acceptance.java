package org.pitchline.core.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Requirements;
import org.pitchline.core.sizing.Sizing;

/**
 * What a variant must meet: no failed check, no check newly unknown, every requirement, and the
 * least life.
 */
final class Acceptance {
  /** Checks that lack a rating, so that they are unknown however gently the axis is used. */
  private final Set<Constraint> neverKnown = new HashSet<>();

  /** Checks that are unknown because the axis is past what is published. It goes no further. */
  private final Map<Constraint, Measure> held = new HashMap<>();

  /** Compares the axes as they are written with the same axes at their gentlest. */
  Acceptance(List<Variants.Sized> written, List<Variants.Sized> gentlest) {
    Trial before = judge(written);
    Trial gentle = judge(gentlest);
    for (Reading reading : gentle.broken()) {
      boolean passed = before.reading(reading.constraint()).filter(Reading::passes).isPresent();
      if (unknownCheck(reading) && !passed) {
        neverKnown.add(reading.constraint());
      }
    }
    for (Reading reading : before.broken()) {
      if (unknownCheck(reading) && !neverKnown.contains(reading.constraint())) {
        reading.value().ifPresent(value -> held.put(reading.constraint(), value));
      }
    }
  }

  private static boolean unknownCheck(Reading reading) {
    return reading.status() == Status.UNKNOWN && !reading.required();
  }

  Trial judge(List<Variants.Sized> variant) {
    var sizings = new ArrayList<Sizing>();
    var readings = new ArrayList<Reading>();
    for (Variants.Sized sized : variant) {
      Sizing sizing = sized.sizing();
      sizings.add(sizing);
      for (Check check : sizing.checks()) {
        readings.add(excused(reading(sizing, check)));
      }
      if (!new Requirements(sized.spec().requirements()).setMinimum(ResultKind.LIFE)) {
        shortestLife(sizing).ifPresent(readings::add);
      }
      for (Finding finding : sizing.findings()) {
        if (rulesOut(finding, sizing)) {
          readings.add(reading(sizing, finding));
        }
      }
    }
    return new Trial(sizings, readings);
  }

  /** A failed check has a reading of its own, with figures. */
  private static boolean rulesOut(Finding finding, Sizing sizing) {
    return finding.severity() == Severity.ERROR
        && sizing.checks().stream().noneMatch(check -> check.id().equals(finding.code()));
  }

  private Reading excused(Reading reading) {
    if (reading.status() == Status.UNKNOWN && neverKnown.contains(reading.constraint())) {
      return reading.judged(Status.PASS, reading.limit());
    }
    Measure furthest = held.isEmpty() ? null : held.get(reading.constraint());
    if (furthest == null || reading.status() == Status.FAIL || reading.value().isEmpty()) {
      return reading;
    }
    boolean within =
        reading.passes() || reading.bound().holds(reading.value().get().si(), furthest.si());
    return reading.judged(within ? Status.PASS : Status.UNKNOWN, Optional.of(furthest));
  }

  private static Reading reading(Sizing sizing, Check check) {
    return new Reading(
        new Constraint(sizing.name(), check.id(), check.place()),
        check.status(),
        Optional.of(check.result()),
        check.required(),
        check.value(),
        check.bound(),
        check.limit());
  }

  private static Reading reading(Sizing sizing, Finding finding) {
    return new Reading(
        new Constraint(sizing.name(), finding.code(), finding.place()),
        Status.FAIL,
        Optional.empty(),
        false,
        Optional.empty(),
        Bound.AT_MOST,
        Optional.empty());
  }

  /** The sizing's own warning gives the verdict, and its shortest life in hours the figure. */
  private static Optional<Reading> shortestLife(Sizing sizing) {
    String code = FindingCode.SHORT_LIFE.id();
    boolean tooShort = sizing.findings().stream().anyMatch(found -> found.code().equals(code));
    return sizing.results().stream()
        .filter(result -> result.value().unit() == DisplayUnit.H)
        .min(Comparator.comparingDouble((Result result) -> result.value().si()))
        .map(
            life ->
                new Reading(
                    new Constraint(sizing.name(), code, Topic.AXIS.place()),
                    tooShort ? Status.FAIL : Status.PASS,
                    Optional.of(life.kind()),
                    false,
                    Optional.of(life.value()),
                    Bound.AT_LEAST,
                    Optional.of(DisplayUnit.H.show(Requirements.LIFE_FLOOR))));
  }
}
