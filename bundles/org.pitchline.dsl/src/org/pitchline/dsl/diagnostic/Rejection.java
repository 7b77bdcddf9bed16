package org.pitchline.dsl.diagnostic;

import java.util.List;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** A piece of input that cannot be read on, thrown to where reading can carry on with the next. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Region region;
  private final Code code;
  private final transient List<Fix> fixes;

  public Rejection(Region region, Code code, String message) {
    this(region, code, message, List.of());
  }

  public Rejection(Region region, Code code, String message, List<Fix> fixes) {
    super(message, null, false, false);
    this.region = region;
    this.code = code;
    this.fixes = fixes;
  }

  /** Rejects a word that is not known, with the nearest known ones or else a hint. */
  public static Rejection unknown(
      Region region, Code code, String message, List<String> meant, String hint) {
    return new Rejection(
        region, code, message + Quoting.didYouMean(meant, hint), Fix.spellings(region, meant));
  }

  public Region region() {
    return region;
  }

  public Code code() {
    return code;
  }

  /** Returns the diagnostic for the file that the input is in. */
  public Diagnostic in(SourceText source) {
    return Diagnostic.of(source, region, code, getMessage(), fixes);
  }
}
