package org.pitchline.core.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Part;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Topic;
import org.pitchline.core.spec.Requirement;

/** Checks the user's {@code require} statements, and the life that stands in for a missing one. */
public record Requirements(List<Requirement> all) {
  /** The life in seconds under which there is a warning, unless the user requires another. */
  private static final double LIFE_FLOOR = DisplayUnit.H.toSi(10_000);

  /** Checks the requirements on the results that a sheet holds. */
  public void checkOn(Sheet sheet) {
    for (int i = 0; i < all.size(); i++) {
      Optional<Result> result = sheet.result(all.get(i).result());
      if (result.isPresent()) {
        check(sheet, i, result.get());
      }
    }
  }

  /** Records as unknown each requirement whose result is on none of the sheets. */
  public void closeOn(Sheet sheet, Sheet... earlier) {
    for (int i = 0; i < all.size(); i++) {
      ResultKind wanted = all.get(i).result();
      if (sheet.result(wanted).isEmpty()
          && Arrays.stream(earlier).allMatch(other -> other.result(wanted).isEmpty())) {
        Finding finding =
            sheet.add(
                check(sheet, i, Status.UNKNOWN, Optional.empty()),
                "The "
                    + Words.inSentence(wanted.label())
                    + " cannot be worked out from these parts and figures, so the requirement is unknown.");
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
    if (!setMinimum(life) && !Bound.AT_LEAST.holds(value.si(), LIFE_FLOOR)) {
      Finding finding =
          FindingCode.SHORT_LIFE.at(
              Topic.of(part.kind()).place(),
              part.name().model()
                  + "'s "
                  + Words.inSentence(life.label())
                  + " is only "
                  + value
                  + ", under "
                  + DisplayUnit.H.show(LIFE_FLOOR)
                  + ". If that is enough, say so with require "
                  + life.id()
                  + ".");
      sheet.block(Obstacle.Kind.SHORT_LIFE, sheet.report(finding), LIFE_FLOOR / value.si());
    }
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
        sheet.doubtOn(result.kind()).filter(found -> !found.lowerBound() || holds == atMost);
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
        Math.max(result.kind().digits(), holds ? 0 : Words.digitsToTellApart(value, limit));
    String start =
        result.kind().label()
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
    sheet.block(
        Obstacle.Kind.REQUIREMENT,
        sheet.add(check, message),
        holds ? Obstacle.FAR : check.utilisation().orElse(Obstacle.FAR));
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
