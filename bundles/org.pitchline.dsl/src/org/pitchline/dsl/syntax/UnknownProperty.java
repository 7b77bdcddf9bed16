package org.pitchline.dsl.syntax;

import static org.pitchline.core.result.English.capitalised;
import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pitchline.core.result.English;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Explains a statement that its block does not take. */
final class UnknownProperty {
  private static final int MOST_LISTED_KEYS = 12;
  private static final int MOST_LISTED_HOMES = 4;

  /** Words that designers use, and what the language calls them. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "velocity", "speed",
          "acceleration", "accel",
          "deceleration", "decel",
          "weight", "mass",
          "wait", "dwell",
          "pause", "dwell",
          "reducer", "gearbox",
          "travel", "stroke",
          "duration", "time",
          "safety_factor", "load_factor");

  /** Words that designers use for what the language says in another way. */
  private static final Map<String, String> REPHRASED =
      Map.of(
          "vertical", "incline 90 deg",
          "life", "require life >= 20000 h",
          "accuracy", "require accuracy <= 100 um");

  private static final List<BlockType> RATINGS_ALONE =
      List.of(BlockType.RACK_PART, BlockType.RING_PART, BlockType.UNIT_PART);

  private static final String WHICH_MODULE =
      "Which module is meant? Write 'normal_module' for the one square to the teeth, or"
          + " 'transverse_module' for the one along the rack. On helical teeth they differ.";

  private UnknownProperty() {}

  static Rejection explain(Lexeme key, BlockType type, Spelling spelling) {
    String word = key.plain();
    Region region = key.region();
    if (type == BlockType.MESH && "module".equals(word)) {
      List<Fix> fixes = Fix.spellings(region, List.of("normal_module", "transverse_module"));
      return Code.AMBIGUOUS_MODULE.at(region, WHICH_MODULE).with(fixes);
    }
    if (type == BlockType.MOTOR && "holding_torque".equals(word)) {
      return Code.UNKNOWN_PROPERTY.at(
          region,
          "A stepper gives its 'holding_torque' only at standstill, and far less when it turns."
              + " What counts is the torque on its pull-out curve at the top speed of the duty:"
              + " give that as 'rated_torque' and 'peak_torque', and that speed as 'rated_speed'.");
    }
    List<String> keys = type.keys();
    String synonym = SYNONYMS.getOrDefault(word, word);
    List<String> meant =
        keys.contains(synonym)
            ? List.of(synonym)
            : Vocabulary.isKey(word) ? List.of() : spelling.nearest(word, keys);
    String message = capitalised(type.noun()) + " has no property " + quote(word) + ".";
    return Code.UNKNOWN_PROPERTY.at(region, message).suggesting(meant, hint(word, keys));
  }

  private static String hint(String word, List<String> keys) {
    String phrase = REPHRASED.get(word);
    if (phrase != null && keys.contains(phrase.split(" ")[0])) {
      return " Write it as in " + quote(phrase) + ".";
    }
    List<String> homes =
        Arrays.stream(BlockType.values())
            .filter(type -> type.property(word).isPresent() && !RATINGS_ALONE.contains(type))
            .map(BlockType::noun)
            .toList();
    if (!homes.isEmpty() && homes.size() <= MOST_LISTED_HOMES) {
      return " It belongs in the block of " + English.either(homes) + ".";
    }
    return keys.size() <= MOST_LISTED_KEYS ? " It takes " + English.all(keys) + "." : "";
  }
}
