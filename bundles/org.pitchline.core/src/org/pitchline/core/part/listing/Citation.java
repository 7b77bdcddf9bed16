package org.pitchline.core.part.listing;

/**
 * A document that figures or a method come from.
 *
 * @param publisher the short name under which a table lists it; for a vendor, its name in the
 *     language
 */
public record Citation(String publisher, String title) {}
