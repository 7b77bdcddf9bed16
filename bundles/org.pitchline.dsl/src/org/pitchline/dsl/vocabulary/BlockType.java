package org.pitchline.dsl.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  // After the key in an axis: the options, and any rating.
  RACK("a rack", PartKind.RACK),
  RING("a ring", PartKind.RING),
  UNIT("a unit", PartKind.RING_UNIT),
  INDEXER_UNIT("an indexer's unit", PartKind.INDEX_UNIT),
  // In a part's declaration: the ratings alone. A gearbox and a motor have no options.
  RACK_PART("a part rack", PartKind.RACK),
  RING_PART("a part ring", PartKind.RING),
  UNIT_PART("a part unit", PartKind.RING_UNIT, PartKind.INDEX_UNIT),
  GEARBOX("a gearbox", PartKind.GEARBOX),
  MOTOR("a motor", PartKind.MOTOR);

  private final String noun;
  private final List<PartKind> partKinds;

  BlockType(String noun, PartKind... partKinds) {
    this.noun = noun;
    this.partKinds = List.of(partKinds);
  }

  /** Returns the block of {@code part KIND name}, if there is such a kind. */
  public static Optional<BlockType> ofPart(String kind) {
    return Stream.of(RACK_PART, RING_PART, UNIT_PART, GEARBOX, MOTOR)
        .filter(block -> block.partKinds.get(0).keyword().equals(kind))
        .findFirst();
  }

  /** Returns the words for it in a message, with their article. */
  public String noun() {
    return noun;
  }

  /** Returns the kinds of part whose ratings it takes. */
  public List<PartKind> partKinds() {
    return partKinds;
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
