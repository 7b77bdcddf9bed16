package org.pitchline.core.part;

import java.util.List;

/** The tool that aligns the teeth across a joint, with its bolts where they are published. */
public record Jig(Listing listing, List<Bolting> bolts) {}
