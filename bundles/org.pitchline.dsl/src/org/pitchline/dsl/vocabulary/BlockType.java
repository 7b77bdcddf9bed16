package org.pitchline.dsl.vocabulary;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.PartKind;

/** The kinds of block. Each takes its own properties. */
public enum BlockType {
  LINEAR_AXIS("a linear axis"),
  ROTARY_AXIS("a rotary axis"),
  INDEXER("an indexer"),
  MESH("a mesh"),
  STEEL("a steel"),
  DUTY("a duty"),
  MOVE("a move"),
  DWELL("a dwell"),
  TRACE("a trace"),
  COLUMN("a trace's column"),
  PHASE("a phase"),
  MOUNTING("a mounting"),
  PINION("a pinion"),
  FRICTION("a friction"),
  LOAD("a load"),
  DISC("a disc"),
  BLOCK("a block"),
  POINT("a point"),
  /** After {@code rack} in an axis: the options, and any rating. */
  RACK("a rack"),
  /** After {@code ring} in an axis: the options, and any rating. */
  RING("a ring"),
  /** After {@code unit} in a rotary axis: the options, and any rating. */
  UNIT("a unit"),
  /** After {@code unit} in an indexer. */
  INDEXER_UNIT("an indexer's unit"),
  /** In {@code part rack}: the ratings alone. */
  RACK_PART("a part rack"),
  /** In {@code part ring}: the ratings alone. */
  RING_PART("a part ring"),
  /** In {@code part unit}: the ratings alone. */
  UNIT_PART("a part unit"),
  GEARBOX("a gearbox"),
  MOTOR("a motor");

  private final String noun;

  BlockType(String noun) {
    this.noun = noun;
  }

  /** Returns the block of {@code part KIND name}, if there is such a kind. */
  public static Optional<BlockType> ofPart(String kind) {
    return switch (kind) {
      case "rack" -> Optional.of(RACK_PART);
      case "ring" -> Optional.of(RING_PART);
      case "unit" -> Optional.of(UNIT_PART);
      case "gearbox" -> Optional.of(GEARBOX);
      case "motor" -> Optional.of(MOTOR);
      default -> Optional.empty();
    };
  }

  /** Returns the words for it in a message, with their article. */
  public String noun() {
    return noun;
  }

  /**
   * Returns the kinds of part whose ratings it takes. A {@code part unit} may be of either kind.
   */
  public List<PartKind> partKinds() {
    return switch (this) {
      case RACK, RACK_PART -> List.of(PartKind.RACK);
      case RING, RING_PART -> List.of(PartKind.RING);
      case UNIT -> List.of(PartKind.RING_UNIT);
      case INDEXER_UNIT -> List.of(PartKind.INDEX_UNIT);
      case UNIT_PART -> List.of(PartKind.RING_UNIT, PartKind.INDEX_UNIT);
      case GEARBOX -> List.of(PartKind.GEARBOX);
      case MOTOR -> List.of(PartKind.MOTOR);
      default -> List.of();
    };
  }

  /** Returns its properties, the most used first. */
  public List<Property> properties() {
    return List.copyOf(Vocabulary.BLOCKS.get(this).values());
  }

  public List<String> keys() {
    return List.copyOf(Vocabulary.BLOCKS.get(this).keySet());
  }

  /** Returns the property with a key, if this block takes it. */
  public Optional<Property> property(String key) {
    return Optional.ofNullable(Vocabulary.BLOCKS.get(this).get(key));
  }
}
