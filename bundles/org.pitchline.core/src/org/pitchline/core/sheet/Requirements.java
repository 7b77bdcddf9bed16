package org.pitchline.core.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.pitchline.core.part.Part;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.spec.Requirement;

/** Checks the user's {@code require} statements, and the life that stands in for a missing one. */
public record Requirements(List<Requirement> all) {
  /** The life in seconds under which there is a warning, unless the user requires another. */
  public static final double LIFE_FLOOR = DisplayUnit.H.toSi(10_000);

  /** Checks the requirements on the results that a sheet holds. */
  public void checkOn(Sheet sheet) {
    for (int i = 0; i < all.size(); i++) {
      Optional<Result> result = subject(sheet, all.get(i).result());
      if (result.isPresent()) {
        check(sheet, i, result.get());
      }
    }
  }

  /** Records as unknown each requirement whose result is on none of the sheets. */
  public void closeOn(Sheet sheet, Sheet... earlier) {
    for (int i = 0; i < all.size(); i++) {
      ResultKind wanted = all.get(i).result();
      sheet.ledger().use(Topic.REQUIRE.place().at(i));
      if (subject(sheet, wanted).isEmpty()
          && Arrays.stream(earlier).allMatch(other -> subject(other, wanted).isEmpty())) {
        Finding finding =
            sheet.add(
                check(sheet, i, Status.UNKNOWN, Optional.empty()),
                "The "
                    + English.inSentence(wanted.label())
                    + " cannot be worked out from these parts and figures, so the requirement is"
                    + " unknown.");
        sheet.block(Obstacle.Kind.REQUIREMENT, finding, Obstacle.FAR);
      }
    }
  }

  /** Tells whether the user sets a least value for a result. */
  public boolean setMinimum(ResultKind result) {
    return all.stream()
        .anyMatch(
            requirement -> requirement.result() == result && requirement.bound() == Bound.AT_LEAST);
  }

  /** Warns of a short life, unless the user requires one of their own. */
  public void warnOfShort(ResultKind life, Sheet sheet, Part part) {
    Measure value = sheet.result(life).orElseThrow().value();
    boolean required =
        setMinimum(life)
            || setMinimum(ResultKind.LIFE)
            || life == ResultKind.GUIDE_HOURS && setMinimum(ResultKind.GUIDE_LIFE);
    if (!required && !Bound.AT_LEAST.holds(value.si(), LIFE_FLOOR)) {
      Finding finding =
          FindingCode.SHORT_LIFE.at(
              Topic.of(part.kind()).place(),
              part.name().model()
                  + "'s "
                  + English.inSentence(label(life))
                  + " is only "
                  + value
                  + ", under "
                  + DisplayUnit.H.show(LIFE_FLOOR)
                  + ". If that is enough, say so with require life.");
      sheet.block(Obstacle.Kind.SHORT_LIFE, sheet.report(finding), LIFE_FLOOR / value.si());
    }
  }

  /** A life is required of teeth, bearing and guides alike, so the shortest is compared. */
  private static Optional<Result> subject(Sheet sheet, ResultKind wanted) {
    return wanted == ResultKind.LIFE ? sheet.shortestLife() : sheet.result(wanted);
  }

  private static String label(ResultKind result) {
    return (result == ResultKind.GUIDE_HOURS ? ResultKind.GUIDE_LIFE : result).label();
  }

  /** Where one life is in doubt or not known, it may be the shortest. */
  private static Optional<Doubt> doubtOn(Sheet sheet, ResultKind wanted) {
    if (wanted != ResultKind.LIFE) {
      return sheet.doubtOn(wanted);
    }
    Stream<Doubt> doubts =
        Arrays.stream(ResultKind.values())
            .filter(kind -> kind.nature() == ResultKind.Nature.LIFE)
            .flatMap(kind -> sheet.doubtOn(kind).stream());
    Stream<Doubt> gaps =
        sheet.checks().stream()
            .filter(check -> check.status() == Status.UNKNOWN && !check.required())
            .map(Check::result)
            .filter(
                kind -> kind.nature() == ResultKind.Nature.LIFE || kind == ResultKind.GUIDE_LIFE)
            .map(
                kind ->
                    Doubt.tooHigh("the " + English.inSentence(kind.label()) + " is not known."));
    return Stream.concat(doubts, gaps).findFirst();
  }

  /** Each stage checks a required life against its own parts. The worst verdict is the axis's. */
  static List<Check> worstOfEach(List<Check> checks) {
    Comparator<Check> severity =
        Comparator.comparing(Check::status)
            .thenComparingDouble(check -> check.utilisation().orElse(0));
    var worst = new HashMap<Place, Check>();
    checks.stream()
        .filter(Check::required)
        .forEach(check -> worst.merge(check.place(), check, BinaryOperator.maxBy(severity)));
    return checks.stream()
        .filter(check -> !check.required() || worst.get(check.place()) == check)
        .toList();
  }

  private void check(Sheet sheet, int index, Result result) {
    Requirement requirement = all.get(index);
    Optional<Result> gearbox =
        result.kind() == ResultKind.BACKLASH
            ? sheet.result(ResultKind.GEARBOX_BACKLASH)
            : Optional.empty();
    Measure value =
        sheet.show(
            result.kind(),
            result.value().si() + gearbox.map(extra -> extra.value().si()).orElse(0.0));
    boolean atMost = requirement.bound() == Bound.AT_MOST;
    boolean holds = requirement.bound().holds(value.si(), requirement.limit());
    Optional<Doubt> doubt =
        doubtOn(sheet, requirement.result())
            .filter(found -> found.couldOverturn(requirement.bound(), holds));
    Check check =
        check(
            sheet,
            index,
            doubt.isPresent() ? Status.UNKNOWN : holds ? Status.PASS : Status.FAIL,
            Optional.of(value));
    if (check.status() == Status.PASS) {
      sheet.add(check);
      return;
    }
    Measure limit = check.limit().orElseThrow();
    int digits =
        Math.max(result.kind().digits(), holds ? 0 : MessageParts.digitsToTellApart(value, limit));
    String start =
        label(result.kind())
            + " "
            + value.text(digits)
            + (gearbox.isPresent() ? ", with the gearbox's," : "");
    String message =
        doubt.isPresent()
            ? start + " cannot settle the requirement: " + doubt.get().reason()
            : start
                + (atMost ? " is above" : " is below")
                + " the required "
                + limit.text(digits)
                + ".";
    Finding finding = sheet.add(check, message);
    if (!holds) {
      sheet.block(Obstacle.Kind.REQUIREMENT, finding, check.utilisation().orElse(Obstacle.FAR));
    }
  }

  private Check check(Sheet sheet, int index, Status status, Optional<Measure> value) {
    Requirement requirement = all.get(index);
    return new Check(
        requirement.result(),
        true,
        status,
        value,
        requirement.bound(),
        Optional.of(sheet.show(requirement.result(), requirement.limit())),
        false,
        Topic.REQUIRE.place().at(index));
  }
}
