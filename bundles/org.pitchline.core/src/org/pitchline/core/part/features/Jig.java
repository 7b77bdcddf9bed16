package org.pitchline.core.part.features;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.part.listing.Listing;

/**
 * The tool that aligns the teeth across a joint, with its bolts where they are published.
 *
 * @param length in metres, where one order code covers jigs of several lengths
 */
public record Jig(Listing listing, OptionalDouble length, List<Bolting> bolts) {}
