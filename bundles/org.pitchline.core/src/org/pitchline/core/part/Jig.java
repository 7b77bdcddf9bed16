package org.pitchline.core.part;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The tool that aligns the teeth across a joint, with its bolts where they are published.
 *
 * @param length in metres, where one order code covers jigs of several lengths
 */
public record Jig(Listing listing, OptionalDouble length, List<Bolting> bolts) {}
