package org.pitchline.core.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.part.Rating;

/**
 * What a user's block says about a part.
 *
 * @param ratings those of {@link PartKind#ratings()} that are given
 * @param lengths a rack's sizes in metres; empty where none are given
 * @param mesh the mesh that a rack is built on
 * @param internal whether a ring has its teeth inside
 * @param flange a motor's flange code
 */
public record PartFigures(
    Map<Rating, Double> ratings,
    Optional<String> vendor,
    Optional<String> code,
    List<Double> lengths,
    Optional<MeshSpec> mesh,
    boolean internal,
    Optional<String> flange) {
  /** An empty block. */
  public static final PartFigures NONE = of(Map.of());

  /** Returns a block of numbers alone. */
  public static PartFigures of(Map<Rating, Double> ratings) {
    return new PartFigures(
        ratings,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        false,
        Optional.empty());
  }
}
