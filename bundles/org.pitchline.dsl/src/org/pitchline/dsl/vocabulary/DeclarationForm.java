package org.pitchline.dsl.vocabulary;

import java.util.Arrays;
import java.util.Optional;

/** The declarations that a file is made of. In a template, {@code %} marks the caret. */
public enum DeclarationForm {
  LINEAR_AXIS("linear axis", " % {}", "An axis on a rack: its load, its duty and its parts."),
  ROTARY_AXIS(
      "rotary axis", " % {}", "A turntable or an arc: its inertia, its duty and its ring or unit."),
  DUTY("duty", " % {}", "A cycle of moves and dwells that axes can share."),
  LET("let", " % = ", "Names a value, for use in any expression."),
  MACHINE("machine", " \"%\"", "The machine's title, for reports and drawings."),
  IMPORT(
      "import", " \"%\"", "Brings in the lets, duties, parts, tables and meshes of another file."),
  CATALOG(
      "catalog",
      " motor \"%\"",
      "Adds your own table of racks, rings, units, gearboxes or motors, as a spreadsheet saved it."),
  PART("part", " ", "Names a rack, ring, unit, gearbox or motor of your own, with its ratings."),
  INDEXER("indexer", " % {}", "A dial or a conveyor on a cam indexer."),
  MESH("mesh", " % {}", "An involute rack and pinion: its geometry and inspection sizes.");

  private final String words;
  private final String keyword;
  private final String template;
  private final String meaning;

  DeclarationForm(String words, String template, String meaning) {
    this.words = words;
    this.keyword = words.split(" ")[0];
    this.template = template;
    this.meaning = meaning;
  }

  public static Optional<DeclarationForm> startingWith(String keyword) {
    return Arrays.stream(values()).filter(form -> form.keyword.equals(keyword)).findFirst();
  }

  public String words() {
    return words;
  }

  public String keyword() {
    return keyword;
  }

  /** Returns what follows its words. */
  public String template() {
    return template;
  }

  public String meaning() {
    return meaning;
  }

  public boolean isAxis() {
    return this == LINEAR_AXIS || this == ROTARY_AXIS;
  }

  /** Returns what its block takes. That of a part depends on the word after {@code part}. */
  public Optional<BlockType> block(String secondWord) {
    return switch (this) {
      case LINEAR_AXIS -> Optional.of(BlockType.LINEAR_AXIS);
      case ROTARY_AXIS -> Optional.of(BlockType.ROTARY_AXIS);
      case DUTY -> Optional.of(BlockType.DUTY);
      case INDEXER -> Optional.of(BlockType.INDEXER);
      case MESH -> Optional.of(BlockType.MESH);
      case PART -> BlockType.ofPart(secondWord);
      case LET, MACHINE, IMPORT, CATALOG -> Optional.empty();
    };
  }

  /** Returns the message for a declaration whose head cannot be read. */
  public String advice() {
    return switch (this) {
      case MACHINE -> "'machine' takes a text in quotes, as in machine \"Gantry loader\".";
      case IMPORT -> "'import' takes a text in quotes, as in import \"motors.axis\".";
      case CATALOG ->
          "'catalog' takes a kind of part and a text in quotes, as in catalog motor \"stock.csv\".";
      case LET -> "A let reads like 'let payload = 45 kg'.";
      case PART -> "A name is missing. Write 'part motor name { ... }'.";
      case LINEAR_AXIS, ROTARY_AXIS, DUTY, INDEXER, MESH ->
          "A name is missing. Write '" + words + " name { ... }'.";
    };
  }
}
