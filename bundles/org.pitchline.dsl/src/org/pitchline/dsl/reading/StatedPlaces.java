package org.pitchline.dsl.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;
import org.pitchline.dsl.axis.PartUse;
import org.pitchline.dsl.syntax.Clause;

/**
 * Lists all that the text of an axis, an indexer or a mesh states, so that the core can report what
 * its sizing has not used. The list comes from the tree, not from the readers: a statement that no
 * reader takes up is on it too.
 */
final class StatedPlaces {
  private StatedPlaces() {}

  static List<Place> of(Clause declaration) {
    var places = new ArrayList<Place>();
    var seen = new EnumMap<Topic, Integer>(Topic.class);
    for (Clause statement : declaration.children()) {
      Topic topic = Topic.valueOf(statement.keyword().toUpperCase(Locale.ROOT));
      int index = seen.merge(topic, 1, Integer::sum) - 1;
      boolean repeats = statement.property().orElseThrow().repeats();
      Stream.concat(Stream.of(topic.place()), words(statement).map(topic::placeOfWord))
          .map(place -> repeats ? place.at(index) : place)
          .forEach(places::add);
    }
    return places;
  }

  /** The figures of the user's own part count as stated wherever that part is used. */
  private static Stream<String> words(Clause statement) {
    List<Clause> declared =
        statement.element() instanceof PartUse use && use.getOwn() != null
            ? new Clause(use.getOwn()).children()
            : List.of();
    return Stream.concat(statement.children().stream(), declared.stream()).map(Clause::keyword);
  }
}
