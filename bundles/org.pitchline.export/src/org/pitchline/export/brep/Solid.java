package org.pitchline.export.brep;

import java.util.List;

/** One lump of material, closed in by its faces. */
public record Solid(List<Face> faces) {}
