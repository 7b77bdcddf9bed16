package org.pitchline.dsl.diagnostic;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.result.Severity;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** A piece of input that cannot be read on, thrown to where reading can carry on with the next. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Region region;
  private final Code code;
  private final transient List<Fix> fixes;

  Rejection(Region region, Code code, String message, List<Fix> fixes) {
    super(message, null, false, false);
    this.region = region;
    this.code = code;
    this.fixes = fixes;
  }

  public Rejection with(List<Fix> offered) {
    return new Rejection(region, code, getMessage(), offered);
  }

  /** Returns the same with the fix that puts other signs in its place. */
  public Rejection replacing(String replacement, String title) {
    return with(List.of(Fix.of(Fix.Kind.PUNCTUATION, title, region, replacement)));
  }

  /** Adds the words that an unknown one may have been meant to be, or else a hint. */
  public Rejection suggesting(List<String> meant, String hint) {
    String message = getMessage() + Quoting.didYouMean(meant, hint);
    return new Rejection(region, code, message, Fix.spellings(region, meant));
  }

  public Region region() {
    return region;
  }

  public Code code() {
    return code;
  }

  /** Returns the diagnostic for the file that the input is in. */
  public Diagnostic in(SourceText source) {
    boolean error = code.severity() == Severity.ERROR;
    return new Diagnostic(
        source, region, code.severity(), code.id(), getMessage(), error, fixes, Optional.empty());
  }
}
