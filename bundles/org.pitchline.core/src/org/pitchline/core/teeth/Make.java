package org.pitchline.core.teeth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Finish;
import org.pitchline.core.part.Grade;
import org.pitchline.core.part.Options;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Phrases;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.sheet.Words;
import org.pitchline.core.spec.PinionSpec;

/** The grade and finish in which a rack, ring or pinion is ordered. */
public record Make(Grade grade, Finish finish) {
  /** Takes the options that are given and the vendor's standard for the rest. */
  public static Make of(
      Sheet sheet, Part part, Options options, Optional<Grade> grade, Optional<Finish> finish) {
    var make =
        new Make(
            pick(part, "grade", options.grades(), grade),
            pick(part, "finish", options.finishes(), finish));
    if (grade.isEmpty() && part.name().catalogued() && options.grades().size() > 1) {
      sheet.assume("grade " + Words.of(make.grade));
    }
    return make;
  }

  /** Returns a pinion's make, which follows this one as far as the pinion comes in it. */
  public Make forPinion(Pinion pinion, PinionSpec spec) {
    Options options = pinion.options();
    return new Make(
        pick(
            pinion,
            "grade",
            options.grades(),
            spec.grade().or(() -> Optional.of(grade).filter(options.grades()::contains))),
        pick(
            pinion,
            "finish",
            options.finishes(),
            spec.finish().or(() -> Optional.of(finish).filter(options.finishes()::contains))));
  }

  /**
   * Names what differs from the vendor's standard, for the bill. A code may have no field for it.
   */
  public String words(Options options) {
    var words = new ArrayList<String>();
    if (grade != options.grades().get(0)) {
      words.add(Words.of(grade) + " grade");
    }
    if (finish != options.finishes().get(0)) {
      words.add("finish " + Words.of(finish));
    }
    return String.join(", ", words);
  }

  /** Returns the field of an order code. */
  public CodeField field() {
    return new CodeField.Make(grade, finish);
  }

  private static <E extends Enum<E>> E pick(
      Part part, String property, List<E> offered, Optional<E> wanted) {
    if (wanted.isPresent() && !offered.contains(wanted.get())) {
      throw new InputException(
          FindingCode.OPTION_NOT_OFFERED,
          Topic.of(part.kind()).place(property),
          part.name().model()
              + " does not come with "
              + property
              + " "
              + Words.of(wanted.get())
              + ", only with "
              + Phrases.either(offered.stream().map(Words::of).toList())
              + ".");
    }
    return wanted.orElse(offered.get(0));
  }
}
