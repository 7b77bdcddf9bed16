package org.pitchline.core.sheet;

import java.util.List;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;

/** An SI value with the way to it, before it becomes a result or part of one. */
public record Derived(double value, Source source, String formula, List<Term> terms) {
  /** Writes it as a result. */
  public void put(Sheet sheet, ResultKind result) {
    sheet.put(result, value, source, formula, terms.toArray(new Term[0]));
  }
}
