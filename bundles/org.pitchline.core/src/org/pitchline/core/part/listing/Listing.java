package org.pitchline.core.part.listing;

/**
 * Who sells a part, and under which name.
 *
 * @param company the vendor's full name, for the bill; may be empty on a user's part
 * @param series the vendor's name for its family
 * @param description what the part is, in a few words
 * @param source the document that its figures come from
 * @param codePattern the order code, with its open fields in braces
 * @param codeInPart whether the vendor's document shows the code's grammar only in part
 */
public record Listing(
    PartName name,
    String company,
    String series,
    String description,
    String source,
    String codePattern,
    boolean codeInPart,
    Guidance guidance) {
  /** Returns a listing that comes with no guidance. */
  public Listing(
      PartName name,
      String company,
      String series,
      String description,
      String source,
      String codePattern,
      boolean codeInPart) {
    this(name, company, series, description, source, codePattern, codeInPart, Guidance.NONE);
  }

  /** Returns this listing as another company sells it, or under another code. */
  public Listing orderedAs(String seller, String pattern, boolean patternInPart) {
    return new Listing(name, seller, series, description, source, pattern, patternInPart, guidance);
  }

  /** Returns this listing with other words for what the part is. */
  public Listing describedAs(String words) {
    return new Listing(name, company, series, words, source, codePattern, codeInPart, guidance);
  }
}
