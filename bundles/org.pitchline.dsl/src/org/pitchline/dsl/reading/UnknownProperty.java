package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.capitalised;
import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pitchline.core.result.Phrases;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.scope.Problems;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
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

  private UnknownProperty() {}

  static void report(Statement statement, BlockType type, Problems problems) {
    String word = statement.getKey();
    Region region = Regions.key(statement);
    if (type == BlockType.MESH && "module".equals(word)) {
      problems.report(
          region,
          Code.AMBIGUOUS_MODULE,
          "Which module is meant? Write 'normal_module' for the one square to the teeth, or"
              + " 'transverse_module' for the one along the rack. On helical teeth they differ.",
          Fix.spellings(region, List.of("normal_module", "transverse_module")));
      return;
    }
    List<String> keys = keys(type);
    String synonym = SYNONYMS.getOrDefault(word, word);
    List<String> meant =
        keys.contains(synonym)
            ? List.of(synonym)
            : Vocabulary.isKey(word) ? List.of() : problems.nearest(word, keys);
    String message = capitalised(type.noun()) + " has no property " + quote(word) + ".";
    problems.reportUnknown(region, Code.UNKNOWN_PROPERTY, message, meant, hint(word, keys));
  }

  /** Returns whether a statement is a lone word that is no key anywhere. */
  static boolean isLeftOver(Statement statement) {
    return statement.getValues().isEmpty()
        && statement.getBlock() == null
        && !Vocabulary.isKey(statement.getKey());
  }

  /** Describes a block by its keys. */
  static String form(BlockType type) {
    return "a block in braces, which may hold " + Phrases.all(keys(type));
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
      return " It belongs in the block of " + Phrases.either(homes) + ".";
    }
    return keys.size() <= MOST_LISTED_KEYS ? " It takes " + Phrases.all(keys) + "." : "";
  }

  private static List<String> keys(BlockType type) {
    return type.properties().stream().map(Property::key).toList();
  }
}
