package org.pitchline.dsl.vocabulary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads properties.csv, which has one row for each {@link Property} and names the blocks that take
 * it. The column {@code of} holds an amount's kinds, a choice's words, or the kind of a name.
 */
final class PropertyTable {
  private PropertyTable() {}

  /** Returns each block's properties by key, in the order of the rows: the most used first. */
  static Map<BlockType, Map<String, Property>> read() {
    Map<BlockType, Map<String, Property>> blocks = new EnumMap<>(BlockType.class);
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (InputStream table = PropertyTable.class.getResourceAsStream("properties.csv");
        CSVParser rows = CSVParser.parse(table, StandardCharsets.UTF_8, format)) {
      for (CSVRecord row : rows) {
        for (BlockType block : list(row, "blocks", BlockType.class)) {
          Map<String, Property> known = blocks.computeIfAbsent(block, any -> new LinkedHashMap<>());
          boolean ratings = "ratings".equals(row.get("takes"));
          for (Property property : ratings ? RatingProperties.of(block) : List.of(property(row))) {
            known.putIfAbsent(property.key(), property);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return blocks;
  }

  private static Property property(CSVRecord row) {
    return new Property(
        row.get("key"),
        value(row),
        list(row, "block", BlockType.class).stream().findFirst(),
        "yes".equals(row.get("repeats")),
        row.get("default"),
        row.get("meaning"));
  }

  private static ValueType value(CSVRecord row) {
    return switch (row.get("takes")) {
      case "amount" ->
          new ValueType.Amount(list(row, "of", QuantityKind.class), one(row, "range", Range.class));
      case "sizes" -> new ValueType.Amounts(one(row, "of", QuantityKind.class), false);
      case "pieces" -> new ValueType.Amounts(one(row, "of", QuantityKind.class), true);
      case "choice" -> new ValueType.Choice(List.of(row.get("of").split(" ")));
      case "name" -> new ValueType.Named(one(row, "of", NameKind.class));
      default -> one(row, "takes", ValueType.Plain.class);
    };
  }

  private static <E extends Enum<E>> E one(CSVRecord row, String column, Class<E> type) {
    return list(row, column, type).get(0);
  }

  private static <E extends Enum<E>> List<E> list(CSVRecord row, String column, Class<E> type) {
    String cell = row.get(column).toUpperCase(Locale.ROOT);
    return cell.isEmpty()
        ? List.of()
        : Stream.of(cell.split(" ")).map(word -> Enum.valueOf(type, word)).toList();
  }
}
