package org.pitchline.dsl.ide.headroom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchline.core.optimize.Optimum;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.English;
import org.pitchline.dsl.source.TextEdit;

/**
 * How far an axis can go on the parts that it has.
 *
 * @param edits what writes the optimum into the text; none if it is there already, or there is none
 * @param notes sentences on what else the user should know before making the edits
 */
public record Headroom(String axis, Optimum optimum, List<TextEdit> edits, List<String> notes) {
  static Headroom none(String axis, Optimum.None none) {
    return new Headroom(axis, none, List.of(), List.of());
  }

  /** The change in a few words, such as "cycle 5.4 s → 2.461 s"; empty without an optimum. */
  public Optional<String> change() {
    if (optimum instanceof Optimum.Fastest fastest) {
      return Optional.of(change("cycle", DisplayUnit.S, fastest.cycleBefore(), fastest.cycle()));
    }
    return optimum instanceof Optimum.Heaviest heaviest
        ? Optional.of(change("mass", DisplayUnit.KG, heaviest.massBefore(), heaviest.mass()))
        : Optional.empty();
  }

  private String change(String what, DisplayUnit unit, double before, double after) {
    return what
        + " "
        + unit.show(before)
        + (edits.isEmpty() ? ", at its limit" : " → " + unit.show(after));
  }

  /** Sentences on the optimum and what limits it, or on why there is none; then the notes. */
  public List<String> explanation() {
    var sentences = new ArrayList<String>();
    if (optimum instanceof Optimum.Fastest fastest) {
      sentences.add(
          outcome("shortest cycle", DisplayUnit.S, fastest.cycleBefore(), fastest.cycle()));
      for (int i = 0; i < fastest.moves().size(); i++) {
        sentences.add("Move " + (i + 1) + ": " + limits(fastest.moves().get(i)) + ".");
      }
    } else if (optimum instanceof Optimum.Heaviest heaviest) {
      sentences.add(outcome("most mass", DisplayUnit.KG, heaviest.massBefore(), heaviest.mass()));
      sentences.add("It is limited by " + heaviest.limiter().wordsFor(axis) + ".");
    } else {
      sentences.add(((Optimum.None) optimum).reason());
    }
    sentences.addAll(notes);
    return sentences;
  }

  private String outcome(String what, DisplayUnit unit, double before, double after) {
    String written =
        edits.isEmpty() ? ", as it is written." : ", against " + unit.show(before) + " as written.";
    return "The " + what + " of " + axis + " is " + unit.show(after) + written;
  }

  /** Figures with the same limit are named together. */
  private String limits(Optimum.Move move) {
    var figures = new LinkedHashMap<String, List<String>>();
    move.limiters()
        .forEach(
            (figure, limiter) ->
                figures
                    .computeIfAbsent(limiter.wordsFor(axis), words -> new ArrayList<>())
                    .add(figure.keyword()));
    return figures.isEmpty()
        ? "no one check limits it"
        : figures.entrySet().stream()
            .map(same -> English.all(same.getValue()) + " limited by " + same.getKey())
            .collect(Collectors.joining("; "));
  }
}
