package org.pitchline.dsl.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;
import org.pitchline.dsl.axis.Block;
import org.pitchline.dsl.axis.BlockDeclaration;
import org.pitchline.dsl.axis.Name;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.scope.Declared;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Regions;

/** Finds the text that one of the core's findings is about, or the nearest text round it. */
final class Placement {
  private final Declared<?> axis;
  private final Map<Topic, List<Statement>> byTopic = new HashMap<>();

  Placement(Declared<?> axis) {
    this.axis = axis;
  }

  Region regionOf(Place place) {
    List<Statement> statements =
        byTopic.computeIfAbsent(place.topic(), topic -> withKey(blockOf(axis), topic.keyword()));
    if (statements.isEmpty()) {
      return axis.nameRegion();
    }
    Statement first = statements.get(0);
    if (place.topic() == Topic.DUTY) {
      Statement step =
          steps(first).flatMap(steps -> at(steps.getStatements(), place.index())).orElse(first);
      return Regions.head(inner(step, place).orElse(step));
    }
    Optional<Statement> property = inner(first, place);
    if (property.isPresent()) {
      return at(property.get().getValues(), place.index())
          .map(Regions::of)
          .orElseGet(() -> Regions.head(property.get()));
    }
    return Regions.head(
        place.property().isPresent() ? first : at(statements, place.index()).orElse(first));
  }

  /** The steps of a duty in another file are out of reach; the statement that names it is not. */
  private Optional<Block> steps(Statement duty) {
    if (duty.getBlock() != null) {
      return Optional.of(duty.getBlock());
    }
    return axis.scope()
        .duties()
        .find(((Name) duty.getValues().get(0)).getName())
        .filter(named -> named.scope() == axis.scope())
        .map(Placement::blockOf);
  }

  private static Optional<Statement> inner(Statement statement, Place place) {
    return place
        .property()
        .filter(key -> statement.getBlock() != null)
        .flatMap(key -> withKey(statement.getBlock(), key).stream().findFirst());
  }

  private static Block blockOf(Declared<?> declared) {
    return ((BlockDeclaration) declared.syntax()).getBlock();
  }

  private static List<Statement> withKey(Block block, String key) {
    return block.getStatements().stream()
        .filter(statement -> statement.getKey().equals(key))
        .toList();
  }

  private static <T> Optional<T> at(List<T> list, OptionalInt index) {
    return index.isPresent() && index.getAsInt() < list.size()
        ? Optional.of(list.get(index.getAsInt()))
        : Optional.empty();
  }
}
