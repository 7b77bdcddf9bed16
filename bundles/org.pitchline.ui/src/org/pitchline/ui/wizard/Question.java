package org.pitchline.ui.wizard;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A figure that the wizard asks for.
 *
 * @param key what stands for it in the template, between <code>${</code> and <code>}</code>
 * @param label what the user is asked
 * @param suggestion the answer of a typical machine
 * @param unit the unit that the template puts after it
 */
public record Question(String key, String label, String suggestion, String unit) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");

  /** Why an answer will not do. Whether it makes sense is for the analysis to say. */
  Optional<String> objection(String answer) {
    if (answer.contains(",")) {
      return Optional.of(label + ": write a decimal point, and no comma.");
    }
    if (!NUMBER.matcher(answer).matches()) {
      String inUnit = unit.isEmpty() ? "" : " in " + unit;
      return Optional.of(label + ": write a number" + inUnit + ", such as " + suggestion + ".");
    }
    return Optional.empty();
  }
}
