package org.pitchline.core.part;

/**
 * Who sells a part, and under which name.
 *
 * @param company the vendor's full name, for the bill; may be empty on a user's part
 * @param series the vendor's family, such as CRA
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
    boolean codeInPart) {}
