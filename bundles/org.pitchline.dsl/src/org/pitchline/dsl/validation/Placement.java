package org.pitchline.dsl.validation;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchline.core.result.Place;
import org.pitchline.dsl.axis.Duty;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.vocabulary.Property;

/** Finds the text that one of the core's findings is about, or the nearest text round it. */
final class Placement {
  private final Sizable axis;
  private final ListMultimap<String, Clause> byKeyword;

  Placement(Sizable axis) {
    this.axis = axis;
    this.byKeyword = Multimaps.index(new Clause(axis).children(), Clause::keyword);
  }

  Region regionOf(Place place) {
    List<Clause> statements = byKeyword.get(place.topic().keyword());
    if (statements.isEmpty()) {
      return FileScopes.nameOf(axis);
    }
    Clause first = statements.get(0);
    if (first.element() instanceof DutyUse duty) {
      Clause step = at(steps(duty), place.index()).map(Clause::new).orElse(first);
      return place.property().flatMap(step::child).orElse(step).heading();
    }
    if (first.property().filter(Property::repeats).isPresent()) {
      Clause statement = at(statements, place.index()).orElse(first);
      return place.property().flatMap(statement::child).orElse(statement).heading();
    }
    Optional<Clause> property = place.property().flatMap(first::child);
    if (property.isPresent()) {
      return at(property.get().element().eContents(), place.index())
          .filter(Expression.class::isInstance)
          .map(Region::of)
          .orElseGet(property.get()::heading);
    }
    return first.heading();
  }

  /** The steps of a duty in another file are out of reach; the statement that names it is not. */
  private static List<Statement> steps(DutyUse use) {
    Duty named = use.getDuty();
    return named != null && named.eResource() == use.eResource()
        ? named.getStatements()
        : use.getStatements();
  }

  private static <T> Optional<T> at(List<T> list, OptionalInt index) {
    return index.isPresent() && index.getAsInt() < list.size()
        ? Optional.of(list.get(index.getAsInt()))
        : Optional.empty();
  }
}
