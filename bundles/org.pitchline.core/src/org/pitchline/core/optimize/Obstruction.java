package org.pitchline.core.optimize;

import java.util.Comparator;

/** Says why an axis has no optimum, in the words of the check that stands in the way. */
final class Obstruction {
  private Obstruction() {}

  /** Returns the refusal for a trial that does not pass. A failure is named before a doubt. */
  static Optimum.None of(String lead, Trial trial) {
    Constraint worst =
        trial.broken().stream()
            .max(Comparator.comparing(Reading::status))
            .orElseThrow()
            .constraint();
    boolean own = worst.axis().equals(trial.sizings().get(0).name());
    return new Optimum.None(
        lead
            + (own ? ". " : ", because of " + worst.axis() + ". ")
            + trial.message(worst).orElse("It does not pass " + worst.code() + "."),
        true);
  }
}
