package org.pitchline.dsl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;

/**
 * Writes the property tables of docs/language.md from the vocabulary. Each follows a comment that
 * names its blocks, such as {@code <!-- ROTARY_AXIS except LINEAR_AXIS -->} or, for what a part
 * takes besides its ratings, {@code <!-- RACK options -->}.
 */
final class PropertyTables {
  private static final Pattern TABLE =
      Pattern.compile("(<!-- ([A-Z_ ]+?)(?: except ([A-Z_]+)| (options))? -->\n\n)(?:\\|.*\n)*");

  private PropertyTables() {}

  /** Returns the page with each table as the vocabulary has it. */
  static String refreshed(String page) {
    return TABLE
        .matcher(page)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1)
                        + table(found.group(2), found.group(3), found.group(4) != null)));
  }

  static String row(Property property) {
    ValueType value = property.value();
    List<String> takes = new ArrayList<>();
    if (value instanceof ValueType.Choice choice) {
      takes.add(
          choice.words().stream().map(PropertyTables::code).collect(Collectors.joining(", ")));
    } else if (value == Plain.PART) {
      takes.add("a [part](#parts)");
    } else if (value instanceof ValueType.Amount amount && amount.range() != Range.ANY) {
      takes.add(value.description() + ", " + amount.range().description());
    } else {
      takes.add(property.isFlag() ? "nothing" : value.description());
    }
    if (property.block().isPresent() && !(value == Plain.NOTHING || value == Plain.PART)) {
      takes.add(
          value instanceof ValueType.Named || value instanceof ValueType.Choice
              ? "or a block"
              : "then a block");
    }
    if (property.repeats()) {
      takes.add("repeats");
    }
    String cell = String.join("; ", takes).replace("a plain number, a whole", "a whole");
    return line(
        code(property.key()),
        cell,
        property.meaning().replaceAll("'(\\w+)'", "`$1`"),
        property.fallback().replaceAll("'(\\w+)'", "`$1`"));
  }

  private static String table(String blocks, String except, boolean options) {
    List<String> above =
        except == null
            ? List.of()
            : BlockType.valueOf(except).properties().stream().map(PropertyTables::row).toList();
    Set<String> rows = new LinkedHashSet<>();
    Set<String> shared = new LinkedHashSet<>();
    for (String block : blocks.split(" ")) {
      for (Property property : BlockType.valueOf(block).properties()) {
        if (options && isRating(BlockType.valueOf(block), property)) {
          continue;
        } else if (above.contains(row(property))) {
          shared.add(code(property.key()));
        } else {
          rows.add(row(property));
        }
      }
    }
    if (!shared.isEmpty()) {
      rows.add(
          line(
              String.join(", ", shared),
              "",
              "As for " + BlockType.valueOf(except).noun() + ".",
              ""));
    }
    return "| Property | Takes | Meaning | Default |\n|---|---|---|---|\n" + String.join("", rows);
  }

  private static boolean isRating(BlockType use, Property property) {
    return BlockType.ofPart(use.partKinds().get(0).keyword())
        .orElseThrow()
        .property(property.key())
        .isPresent();
  }

  private static String line(String... cells) {
    return ("| " + String.join(" | ", cells) + " |\n").replace("|  |", "| |");
  }

  private static String code(String word) {
    return "`" + word + "`";
  }
}
