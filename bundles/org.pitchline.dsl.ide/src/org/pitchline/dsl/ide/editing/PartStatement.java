package org.pitchline.dsl.ide.editing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.dsl.axis.Flag;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Lengths;
import org.pitchline.dsl.axis.Option;
import org.pitchline.dsl.axis.PartUse;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;

/**
 * A statement that names a part, or leaves it to {@code auto}. When another part takes its place,
 * the figures in its block go, since they would otherwise stand for the new part's own. Options
 * such as a grade stay.
 */
public record PartStatement(Clause clause) {
  /** Returns the text of a part with its ratio and other statements, as it follows the keyword. */
  public static String text(PartName name, OptionalDouble ratio, List<Clause> options) {
    List<String> block =
        Stream.concat(
                ratio.stream().mapToObj(number -> "ratio " + Numbers.plain(number)),
                options.stream().map(PartStatement::oneLine))
            .toList();
    return name + (block.isEmpty() ? "" : " { " + String.join("  ", block) + " }");
  }

  private static String oneLine(Clause option) {
    return SpecTree.oneLine(
        Stream.concat(Stream.of(option.head()), option.words().stream()).toList());
  }

  public boolean isAuto() {
    return ((PartUse) clause.element()).isAuto();
  }

  /** Returns the statements of its block that hold for the next part too. */
  public List<Clause> options() {
    return clause.children().stream().filter(this::outlastsPart).toList();
  }

  /**
   * Returns the options, with a named part's efficiency and overload, which do not go by its size.
   */
  List<Clause> optionsAndFactors() {
    return clause.children().stream()
        .filter(
            word ->
                outlastsPart(word)
                    || !isAuto() && (word.is(Key.EFFICIENCY) || word.is(Key.OVERLOAD)))
        .toList();
  }

  /** Writes a part in place of this one, with only the given statements in its block. */
  public List<TextEdit> rewrite(PartName name, OptionalDouble ratio, List<Clause> options) {
    return new ClauseEdits(clause.tree())
        .replace(
            Region.between(clause.head().end(), clause.region().end()),
            " " + text(name, ratio, options));
  }

  /** Under {@code auto}, stock lengths and a brake are wishes that the chosen part meets. */
  private boolean outlastsPart(Clause word) {
    if (word.is(Lengths.class) || word.is(Key.BRAKE_TORQUE)) {
      return isAuto();
    }
    return word.is(Option.class)
        || word.is(Pieces.class)
        || word.is(Flag.class) && !word.is(Key.INTERNAL);
  }
}
