package org.pitchline.core.teeth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.Options;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.English;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.PinionSpec;

/** The grade and finish in which a rack, ring or pinion is ordered. */
public record GradeAndFinish(Grade grade, Finish finish) {
  /** Takes the options that are given and the vendor's standard for the rest. */
  public static GradeAndFinish of(
      Sheet sheet, Part part, Options options, Optional<Grade> grade, Optional<Finish> finish) {
    var make =
        new GradeAndFinish(
            pick(part, Detail.GRADE, options.grades(), grade),
            pick(part, Detail.FINISH, options.finishes(), finish));
    if (grade.isEmpty() && part.name().catalogued() && options.grades().size() > 1) {
      sheet.assume("grade " + MessageParts.of(make.grade));
    }
    return make;
  }

  /** Returns those of a pinion, which follow these as far as the pinion comes in them. */
  public GradeAndFinish forPinion(Pinion pinion, PinionSpec spec) {
    Options options = pinion.options();
    return new GradeAndFinish(
        pick(
            pinion,
            Detail.GRADE,
            options.grades(),
            spec.grade().or(() -> Optional.of(grade).filter(options.grades()::contains))),
        pick(
            pinion,
            Detail.FINISH,
            options.finishes(),
            spec.finish().or(() -> Optional.of(finish).filter(options.finishes()::contains))));
  }

  /**
   * Names what differs from the vendor's standard, for the bill. A code may have no field for it.
   */
  public String words(Options options) {
    var words = new ArrayList<String>();
    if (grade != options.grades().get(0)) {
      words.add(MessageParts.of(grade) + " grade");
    }
    if (finish != options.finishes().get(0)) {
      words.add("finish " + MessageParts.of(finish));
    }
    return String.join(", ", words);
  }

  /** Returns the field of an order code. */
  public CodeField field() {
    return new CodeField.Make(grade, finish);
  }

  private static <E extends Enum<E>> E pick(
      Part part, Detail property, List<E> offered, Optional<E> wanted) {
    if (wanted.isPresent() && !offered.contains(wanted.get())) {
      throw new InputException(
          FindingCode.OPTION_NOT_OFFERED,
          Topic.of(part.kind()).place(property),
          part.name().model()
              + " does not come with "
              + property.keyword()
              + " "
              + MessageParts.of(wanted.get())
              + ", only with "
              + English.either(offered.stream().map(MessageParts::of).toList())
              + ".");
    }
    return wanted.orElse(offered.get(0));
  }
}
