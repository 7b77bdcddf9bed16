package org.pitchline.dsl.vocabulary;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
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

  static final Map<BlockType, Map<String, Property>> BLOCKS = PropertyTable.read();

  private static final Map<String, Property> FIRST_USES = new HashMap<>();
  private static final Set<String> CHOICES = new HashSet<>();

  static {
    for (BlockType block : BlockType.values()) {
      for (Property property : block.properties()) {
        FIRST_USES.putIfAbsent(property.key(), property);
        if (property.value() instanceof ValueType.Choice choice) {
          CHOICES.addAll(choice.words());
        }
      }
    }
  }

  private Vocabulary() {}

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
}
