package org.pitchline.dsl.diagnostic;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/**
 * What is found wrong while one declaration is read. Readers carry on after an error, so that one
 * run lists them all; what they build counts only if this stays clean.
 */
public final class Problems {
  private final SourceText source;
  private final Spelling spelling;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private Optional<String> brokenInput = Optional.empty();
  private boolean clean = true;

  public Problems(SourceText source, Spelling spelling) {
    this.source = source;
    this.spelling = spelling;
  }

  public SourceText source() {
    return source;
  }

  public void report(Region region, Code code, String message) {
    report(new Rejection(region, code, message));
  }

  public void report(Region region, Code code, String message, List<Fix> fixes) {
    report(new Rejection(region, code, message, fixes));
  }

  public void report(Rejection rejection) {
    Diagnostic diagnostic = rejection.in(source);
    clean &= !diagnostic.wrongInput();
    diagnostics.add(diagnostic);
  }

  /** Reports a word that is not known, with the nearest known ones or else a hint. */
  public void reportUnknown(
      Region region, Code code, String message, List<String> meant, String hint) {
    report(Rejection.unknown(region, code, message, meant, hint));
  }

  /** Returns the candidates that a misspelt word may have been meant to be. */
  public List<String> nearest(String word, Collection<String> candidates) {
    return spelling.nearest(word, candidates);
  }

  /** Notes an error in the declaration that the parser, the linker or another check reports. */
  public void fail() {
    clean = false;
  }

  /** Notes that the declaration needs something that has an error, such as "let 'a'". */
  public void inherit(String input) {
    clean = false;
    brokenInput = brokenInput.or(() -> Optional.of(input));
  }

  /** Returns whether nothing is wrong with the declaration or with anything that it needs. */
  public boolean isClean() {
    return clean;
  }

  /** Returns the first thing that was inherited. */
  public Optional<String> brokenInput() {
    return brokenInput;
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
