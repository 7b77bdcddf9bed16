package org.pitchline.core.part.features;

import java.util.List;

/** The grades and finishes that a part comes in, with the vendor's standard first. */
public record Options(List<Grade> grades, List<Finish> finishes) {
  /** What a user's own part comes in: whatever they say. */
  public static final Options ANY = new Options(List.of(Grade.values()), List.of(Finish.values()));
}
