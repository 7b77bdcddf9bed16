package org.pitchline.core.load;

import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Service;

/** The load factor fw for peaks, and fd for lives. */
public record Factors(double load, double life) {
  /** The load factor that the catalogues' examples use. */
  public static final Measure DEFAULT = DisplayUnit.NONE.show(1.5);

  /** Reads the factors of an axis, and records their defaults as assumptions. */
  public static Factors of(Service service, Sheet sheet) {
    double load = sheet.orDefault(service.loadFactor(), Topic.LOAD_FACTOR, DEFAULT);
    double life = service.lifeLoadFactor().orElse(load);
    if (service.lifeLoadFactor().isEmpty()) {
      sheet.assume(Topic.LIFE_LOAD_FACTOR.keyword() + " " + DisplayUnit.NONE.show(life));
    }
    sheet.ledger().explain(Topic.LIFE_LOAD_FACTOR.place(), "no life is worked out");
    sheet.input("fw", "Load factor", load, DisplayUnit.NONE);
    sheet.input("fd", "Load factor for life", life, DisplayUnit.NONE);
    return new Factors(load, life);
  }

  /** Returns fw as the term of a formula. */
  public Term loadTerm() {
    return Term.of("fw", "Load factor", load);
  }

  /** Returns fd as the term of a formula. */
  public Term lifeTerm() {
    return Term.of("fd", "Load factor for life", life).statedAt(Topic.LIFE_LOAD_FACTOR.place());
  }
}
