package org.pitchline.dsl.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.diagnostic.Wording;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.LexedText;

/**
 * What is found wrong while one declaration is read. Readers carry on after an error, so that one
 * run lists them all; what they build counts only if this stays clean.
 */
public final class Problems {
  private final LexedText file;
  private final Spelling spelling;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final List<String> brokenInputs = new ArrayList<>();
  private int failures;

  Problems(LexedText file, Spelling spelling, boolean syntaxError) {
    this.file = file;
    this.spelling = spelling;
    this.failures = syntaxError ? 1 : 0;
  }

  /** Returns the text that the declaration is in. */
  public SourceText source() {
    return file.source();
  }

  /** Reports a problem. */
  public void report(Region region, Code code, String message) {
    report(new Rejection(region, code, message));
  }

  /** Reports a problem, with ways to mend it. */
  public void report(Region region, Code code, String message, List<Fix> fixes) {
    report(new Rejection(region, code, message, fixes));
  }

  /** Reports input that could not be read. */
  public void report(Rejection rejection) {
    report(rejection.in(file.source()));
  }

  /** Reports a diagnostic, unless it only echoes a syntax error. */
  public void report(Diagnostic diagnostic) {
    if (diagnostic.wrongInput()) {
      failures++;
    }
    if (!file.isExplained(diagnostic.region().offset())) {
      diagnostics.add(diagnostic);
    }
  }

  /** Reports a word that is not known, with the nearest known ones or else a hint. */
  public void reportUnknown(
      Region region, Code code, String message, List<String> meant, String hint) {
    report(region, code, message + Wording.didYouMean(meant, hint), Fix.spellings(region, meant));
  }

  /** Returns the candidates that a misspelt word may have been meant to be. */
  public List<String> nearest(String word, Collection<String> candidates) {
    return spelling.nearest(word, candidates);
  }

  /** Notes that the declaration needs something whose error is reported elsewhere. */
  public void inherit(String brokenInput) {
    failures++;
    brokenInputs.add(brokenInput);
  }

  /** Counts the failures so far, so that a reader can tell whether it met any. */
  public int failures() {
    return failures;
  }

  /** Returns whether nothing is wrong with the declaration or with anything that it needs. */
  public boolean isClean() {
    return failures == 0;
  }

  /** Returns the first thing that the declaration needs and that is wrong, such as "let 'a'". */
  public Optional<String> brokenInput() {
    return brokenInputs.stream().findFirst();
  }

  /** Returns what was reported. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
