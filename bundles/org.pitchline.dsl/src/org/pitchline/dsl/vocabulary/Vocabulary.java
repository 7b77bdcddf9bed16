package org.pitchline.dsl.vocabulary;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words of the language. {@link BlockType} gives the properties of each block. */
public final class Vocabulary {
  /** The words that start a declaration. */
  public static final List<String> DECLARATIONS =
      Arrays.stream(DeclarationForm.values()).map(DeclarationForm::keyword).toList();

  /** The kinds of part, which are also the keys that choose one. */
  public static final List<String> PART_KEYS = List.of("rack", "ring", "unit", "gearbox", "motor");

  /** The only words that cannot be names. */
  public static final List<String> RESERVED = List.of("pi", "sqrt", "auto");

  private static final Map<BlockType, Map<String, Property>> BLOCKS =
      new EnumMap<>(BlockType.class);
  private static final Map<String, Property> FIRST_USES = new HashMap<>();
  private static final Set<String> CHOICES = new HashSet<>();

  static {
    for (BlockType type : BlockType.values()) {
      Map<String, Property> properties = new LinkedHashMap<>();
      for (Property property : table(type)) {
        properties.putIfAbsent(property.key(), property);
        FIRST_USES.putIfAbsent(property.key(), property);
        if (property.value() instanceof ValueType.Choice choice) {
          CHOICES.addAll(choice.words());
        }
      }
      BLOCKS.put(type, Collections.unmodifiableMap(properties));
    }
  }

  private Vocabulary() {}

  /** Returns the keys of all blocks. */
  public static Set<String> keys() {
    return Collections.unmodifiableSet(FIRST_USES.keySet());
  }

  /** Returns whether a word is a key in any block. */
  public static boolean isKey(String word) {
    return FIRST_USES.containsKey(word);
  }

  /** Returns whether a block may follow a key. */
  public static boolean isBlockKey(String key) {
    return isKey(key) && FIRST_USES.get(key).block().isPresent();
  }

  /** Returns whether any property offers a word as a choice. */
  public static boolean isChoice(String word) {
    return CHOICES.contains(word);
  }

  /** Returns the message for a word that does not have the form of a name. */
  public static String whyNoName(String word) {
    return quote(word)
        + " is not a name. A name holds letters, digits and '_', and does not start with a digit.";
  }

  static Map<String, Property> properties(BlockType type) {
    return BLOCKS.get(type);
  }

  private static List<Property> table(BlockType type) {
    return switch (type) {
      case LINEAR_AXIS -> AxisProperties.linear();
      case ROTARY_AXIS -> AxisProperties.rotary();
      case INDEXER -> AxisProperties.indexer();
      case MESH -> AxisProperties.mesh();
      case STEEL -> StrengthProperties.steel();
      case MOUNTING -> AxisProperties.mounting();
      case PINION -> AxisProperties.pinion();
      case DUTY -> DutyProperties.steps();
      case MOVE -> DutyProperties.move();
      case DWELL -> DutyProperties.dwell();
      case TRACE -> DutyProperties.trace();
      case COLUMN -> DutyProperties.column();
      case PHASE -> DutyProperties.phase();
      case FRICTION -> LoadProperties.friction();
      case LOAD -> LoadProperties.arm();
      case DISC, BLOCK, POINT -> LoadProperties.body(type);
      case RACK, RING, UNIT, INDEXER_UNIT, RACK_PART, RING_PART, UNIT_PART, GEARBOX, MOTOR ->
          PartProperties.of(type);
    };
  }
}
