package org.pitchline.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.osgi.framework.FrameworkUtil;
import org.pitchline.ui.style.Icon;

/** The kinds of axis that the wizard writes, each from a file in {@code templates}. */
public enum AxisTemplate {
  LINEAR(
      "Linear",
      "A carriage or a gantry that travels level along a rack.",
      new Question("mass", "Moving mass", "200", "kg"),
      new Question("stroke", "Stroke", "3000", "mm"),
      new Question("speed", "Top speed", "1", "m/s"),
      new Question("ramp", "Time to top speed", "0.4", "s"),
      new Question("dwell", "Pause at each end", "1", "s")),
  VERTICAL(
      "Vertical",
      "A lift or a Z axis that carries its load up and down a rack.",
      new Question("mass", "Lifted mass", "60", "kg"),
      new Question("stroke", "Stroke", "1200", "mm"),
      new Question("speed", "Top speed", "0.5", "m/s"),
      new Question("ramp", "Time to top speed", "0.3", "s"),
      new Question("dwell", "Pause at each end", "2", "s")),
  ROTARY(
      "Rotary",
      "A turntable on a full ring.",
      new Question("mass", "Mass of table and load", "150", "kg"),
      new Question("diameter", "Table diameter", "1000", "mm"),
      new Question("angle", "Angle of one move", "180", "deg"),
      new Question("speed", "Top speed", "20", "rpm"),
      new Question("ramp", "Time to top speed", "0.5", "s"),
      new Question("dwell", "Pause after each move", "2", "s")),
  ARC(
      "Arc",
      "An arm that swings to and fro on ring segments.",
      new Question("mass", "Swinging mass", "120", "kg"),
      new Question("radius", "Radius of its centre", "900", "mm"),
      new Question("stroke", "Swing angle", "100", "deg"),
      new Question("speed", "Top speed", "5", "rpm"),
      new Question("ramp", "Time to top speed", "0.5", "s"),
      new Question("dwell", "Pause at each end", "1", "s")),
  INDEXER(
      "Indexer",
      "A dial table that a cam indexer steps from station to station.",
      new Question("stations", "Stations", "6", ""),
      new Question("cycle", "Cycle time", "2", "s"),
      new Question("index", "Index time", "0.6", "s"),
      new Question("diameter", "Dial diameter", "600", "mm"),
      new Question("mass", "Dial mass", "30", "kg"),
      new Question("load", "Mass at each station", "4", "kg"));

  private final String title;
  private final String description;
  private final List<Question> questions;

  AxisTemplate(String title, String description, Question... questions) {
    this.title = title;
    this.description = description;
    this.questions = List.of(questions);
  }

  public String title() {
    return title;
  }

  public String description() {
    return description;
  }

  public Icon icon() {
    return switch (this) {
      case LINEAR -> Icon.LINEAR;
      case VERTICAL -> Icon.VERTICAL;
      case ROTARY -> Icon.ROTARY;
      case ARC -> Icon.ARC;
      case INDEXER -> Icon.INDEXER;
    };
  }

  public List<Question> questions() {
    return questions;
  }

  /** The commented specification of a machine, with the answers filled in. */
  public String write(String machine, Function<Question, String> answers) {
    String text = source();
    for (Question question : questions) {
      text = text.replace("${" + question.key() + "}", answers.apply(question));
    }
    return text.replace("${machine}", machine.replaceAll("[\"\\\\]", ""));
  }

  private String source() {
    String entry = "templates/" + name().toLowerCase(Locale.ROOT) + ".txt";
    try (InputStream in = FrameworkUtil.getBundle(getClass()).getEntry(entry).openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
