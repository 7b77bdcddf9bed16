package org.pitchline.dsl.ide.axes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.English;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.axis.PartUse;
import org.pitchline.dsl.syntax.Clause;

/** Sums up a sizing in one line. Whatever fails or is unknown comes first. */
public final class Verdicts {
  private static final int MOST_NAMED = 2;
  private static final Measure LONG_LIFE = DisplayUnit.H.show(DisplayUnit.H.toSi(1e6));
  private static final List<ResultKind> PEAKS =
      List.of(ResultKind.PEAK_FORCE, ResultKind.PEAK_TORQUE, ResultKind.REQUIRED_TORQUE);

  private Verdicts() {}

  public static InlineVerdict of(SizedClause design) {
    Status status = design.sizing().status();
    boolean failing = status == Status.FAIL || status == Status.INVALID;
    return new InlineVerdict(design.name(), design.nameRegion(), failing, text(design));
  }

  public static String text(SizedClause design) {
    Sizing sizing = design.sizing();
    String figures = String.join(", ", figures(design));
    String warning =
        switch (sizing.status()) {
          case PASS -> figures.isEmpty() ? "passes" : "";
          case UNKNOWN -> named(sizing, Status.UNKNOWN).orElse("verdict") + " unknown";
          case FAIL ->
              named(sizing, Status.FAIL).map(checks -> "fails on " + checks).orElse("fails");
          case INVALID -> "not sized";
        };
    return warning.isEmpty() || figures.isEmpty() ? warning + figures : warning + "; " + figures;
  }

  /** How a catalogue part would do on an axis, such as "78 % used, life 21 259 h". */
  public static String text(Candidate candidate) {
    List<String> words = new ArrayList<>();
    switch (candidate.status()) {
      case FAIL -> words.add("fails");
      case UNKNOWN -> words.add("unknown");
      case INVALID -> words.add("does not fit");
      default -> {}
    }
    candidate.utilisation().ifPresent(used -> words.add(Numbers.percent(used) + " used"));
    candidate.life().ifPresent(life -> words.add(life(life)));
    return String.join(", ", words);
  }

  /** A part's name as it stands in a sentence. */
  public static String withRatio(PartName name, OptionalDouble ratio) {
    return name + (ratio.isPresent() ? " with ratio " + Numbers.plain(ratio.getAsDouble()) : "");
  }

  private static Optional<String> named(Sizing sizing, Status status) {
    List<String> nouns =
        sizing.checks().stream()
            .filter(check -> check.status() == status)
            .map(check -> English.inSentence(check.result().label()))
            .distinct()
            .toList();
    if (nouns.size() > MOST_NAMED) {
      return Optional.of(nouns.get(0) + " and " + (nouns.size() - 1) + " more");
    }
    return nouns.isEmpty() ? Optional.empty() : Optional.of(English.all(nouns));
  }

  private static List<String> figures(SizedClause design) {
    Sizing sizing = design.sizing();
    List<String> figures = new ArrayList<>();
    for (Clause statement : design.clause().children()) {
      if (statement.element() instanceof PartUse use && use.isAuto()) {
        SizedClause.partKind(statement)
            .flatMap(sizing::part)
            .ifPresent(part -> figures.add(part.name().toString()));
      }
    }
    Optional<String> peak =
        utilisation(sizing, check -> PEAKS.contains(check.result())).map(used -> used + " of peak");
    peak.or(() -> PEAKS.stream().flatMap(kind -> figure(sizing, kind).stream()).findFirst())
        .ifPresent(figures::add);
    for (ResultKind kind : headlines(sizing.kind())) {
      figure(sizing, kind).ifPresent(figures::add);
    }
    int pieces = sizing.pieces().size();
    if (pieces > 0 && design.isLaid()) {
      figures.add(pieces + (pieces == 1 ? " piece" : " pieces"));
    }
    for (Topic part : List.of(Topic.GEARBOX, Topic.MOTOR)) {
      utilisation(sizing, check -> check.place().topic() == part)
          .ifPresent(used -> figures.add(part.keyword() + " " + used));
    }
    return figures;
  }

  private static List<ResultKind> headlines(SpecKind kind) {
    return switch (kind) {
      case LINEAR, ROTARY -> List.of(ResultKind.LIFE);
      case INDEXER -> List.of(ResultKind.LIFE, ResultKind.PEAK_POWER);
      case MESH -> List.of(ResultKind.SHIFT, ResultKind.MOUNTING_DISTANCE, ResultKind.PULSE_FACTOR);
    };
  }

  private static Optional<String> figure(Sizing sizing, ResultKind kind) {
    String noun = English.inSentence(kind.label());
    return sizing
        .result(kind)
        .map(one -> kind == ResultKind.LIFE ? life(one.value()) : noun + " " + one.text());
  }

  /** Beyond a century of running, more digits only hide the figures that matter. */
  private static String life(Measure life) {
    return life.si() > LONG_LIFE.si() && !life.unlimited()
        ? "life over " + LONG_LIFE
        : "life " + life;
  }

  /** The highest use of a rating among some checks; empty if an unknown one could be higher. */
  private static Optional<String> utilisation(Sizing sizing, Predicate<Check> among) {
    List<Check> checks =
        sizing.checks().stream().filter(check -> !check.required() && among.test(check)).toList();
    if (checks.stream().anyMatch(check -> check.status() == Status.UNKNOWN)) {
      return Optional.empty();
    }
    return Utilisation.highest(checks).stream().mapToObj(Numbers::percent).findFirst();
  }
}
