package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pitchline.dsl.ide.editing.TraceEdits;
import org.pitchline.files.trace.TraceMapping;

class TraceEditsTest {
  private static final Path LOG = Path.of("logs/run.csv").toAbsolutePath();
  private static final String STEP = "trace \"logs/run.csv\" { from 2 s }";

  private static String imported(String marked, boolean replace) {
    var editor = new Editor(marked);
    var edits = new TraceEdits(editor.analysis(), editor.caret);
    String statement = edits.statement(LOG, TraceMapping.NONE.withFrom(2));
    return editor.after(edits.write(statement, replace)).replace(STEP, "STEP");
  }

  @Test
  void followsOrReplacesTheStepsOfTheAxisAtTheCaret() {
    String text = "linear axis w { } linear axis x { | duty { dwell 1 s  dwell 2 s } }";
    assertTrue(imported(text, false).endsWith("duty { dwell 1 s  dwell 2 s  STEP } }"));
    assertTrue(imported(text, true).endsWith("duty { STEP } }"));
  }

  @Test
  void goesIntoTheNamedDutyThatTheAxisUses() {
    assertEquals(
        "duty d {\n  dwell 1 s\n  STEP\n}\nrotary axis x { duty d }",
        imported("duty d {\n  dwell 1 s\n}\nrotary axis x { |duty d }", false));
  }

  @Test
  void makesADutyWhereThereIsNone() {
    assertEquals("linear axis x { duty { STEP } }", imported("linear axis x { }", true));
    assertEquals(
        "duty recorded { } duty b { }\n\n\nduty recorded_2 {\n  STEP\n}\n",
        imported("duty recorded { } duty b { }\n\n|", true));
  }
}
