package org.pitchline.core.part.listing;

/** What a vendor's document says of a part in words, and where a reader needs to see it. */
public record Remark(Use use, String text) {
  /** Where it is shown. */
  public enum Use {
    /** Among the assumptions of a sizing. */
    ASSUMPTION,
    /** On the part's line of the bill. */
    ORDER,
    /** On the assembly sheet. */
    ASSEMBLY,
    /** On the assembly sheet, unless the pinion comes mounted on its gearbox. */
    CLAMPING
  }
}
