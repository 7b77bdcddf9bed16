package org.pitchline.dsl.ide;

import java.util.Arrays;
import java.util.Optional;

/** The forms that a file is made of, for completion and hover. */
enum Declarations {
  LINEAR_AXIS("linear axis", " % {}", "An axis on a rack: its load, its duty and its parts."),
  ROTARY_AXIS(
      "rotary axis", " % {}", "A turntable or an arc: its inertia, its duty and its ring or unit."),
  DUTY("duty", " % {}", "A cycle of moves and dwells that axes can share."),
  LET("let", " % = ", "Names a value, for use in any expression."),
  MACHINE("machine", " \"%\"", "The machine's title, for reports and drawings."),
  IMPORT("import", " \"%\"", "Brings in the lets, duties, parts and meshes of another file."),
  PART("part", " ", "Names a rack, ring, unit, gearbox or motor of your own, with its ratings."),
  INDEXER("indexer", " % {}", "A dial or a conveyor on a cam indexer."),
  MESH("mesh", " % {}", "An involute rack and pinion: its geometry and inspection sizes.");

  private final String words;
  private final String rest;
  private final String meaning;

  Declarations(String words, String rest, String meaning) {
    this.words = words;
    this.rest = rest;
    this.meaning = meaning;
  }

  static Optional<Declarations> startingWith(String keyword) {
    return Arrays.stream(values())
        .filter(form -> (form.words + " ").startsWith(keyword + " "))
        .findFirst();
  }

  String words() {
    return words;
  }

  String meaning() {
    return meaning;
  }

  /** The text to insert, with the caret where the name goes. */
  String template(String lineEnd) {
    return words + rest.replace("%", Proposals.CARET).replace("{}", "{" + lineEnd + "}");
  }
}
