package org.pitchline.export.step;

import static org.pitchline.export.step.StepEntities.typed;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchline.export.file.ExportFile;
import org.pitchline.export.solid.MachineSolids;

/** Writes the solids of a machine as one STEP AP214 file, in millimetres. */
public final class StepFile {
  private static final String SCHEMA = "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }";
  private static final String PRODUCER = "Pitchline";

  /** The header must have a time, and the same input must give the same bytes. */
  private static final String TIME = "1970-01-01T00:00:00";

  /** The longest text that the header's schema allows. */
  private static final int HEADER_TEXT = 256;

  private StepFile() {}

  /** Returns whether a file is named as STEP files are. */
  public static boolean isNamed(Path file) {
    return ExportFile.formatOf(file, new String[] {"step", "stp"}, each -> each).isPresent();
  }

  /** Writes the file, and leaves the stream open. Its header says what was left out. */
  public static void write(MachineSolids solids, OutputStream out) throws IOException {
    Writer text = ExportFile.text(out);
    var step = new StepEntities(text);
    try {
      step.statement("ISO-10303-21");
      header(step, solids);
      step.statement("DATA");
      new StepProducts(step).write(solids.root());
      step.statement("ENDSEC");
      step.statement("END-ISO-10303-21");
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    text.flush();
  }

  private static void header(StepEntities step, MachineSolids solids) {
    List<String> description = new ArrayList<>();
    description.add("For layout: the tooth outlines are not a manufacturing profile.");
    solids.omissions().forEach(omission -> description.add(shortened(omission)));
    String name = shortened(solids.root().name());
    List<String> nobody = List.of("");
    step.statement("HEADER");
    step.statement(typed("FILE_DESCRIPTION", description, "2;1").text());
    step.statement(typed("FILE_NAME", name, TIME, nobody, nobody, PRODUCER, PRODUCER, "").text());
    step.statement(typed("FILE_SCHEMA", List.of(SCHEMA)).text());
    step.statement("ENDSEC");
  }

  private static String shortened(String text) {
    int[] letters = text.codePoints().limit(HEADER_TEXT).toArray();
    return new String(letters, 0, letters.length);
  }
}
