package org.pitchline.dsl.reading;

import static org.pitchline.core.result.English.capitalised;
import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.result.English;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.BlockType;

/** The statements of one block, each property once unless it repeats. */
final class Entries {
  /** Stands in for a value that is missing or wrong. Nothing that is built with it is sized. */
  static final double PLACEHOLDER = 1;

  private final Clause clause;
  private final BlockType type;
  private final ReadDeclaration owner;
  private final List<Entry> all = new ArrayList<>();
  private final Map<String, Entry> firsts = new HashMap<>();

  Entries(Clause clause, BlockType type, ReadDeclaration owner) {
    this.clause = clause;
    this.type = type;
    this.owner = owner;
    for (Clause statement : clause.children()) {
      Entry entry = new Entry(statement, type.property(statement.keyword()).orElseThrow(), owner);
      Entry first = firsts.putIfAbsent(entry.key(), entry);
      if (first == null || entry.property().repeats()) {
        all.add(entry);
      } else {
        int line = clause.tree().source().line(first.clause().head().offset());
        entry.report(
            Code.DUPLICATE_PROPERTY,
            quote(entry.key()) + " is given twice; the first is on line " + line + ".");
      }
    }
  }

  BlockType type() {
    return type;
  }

  /** Returns the name of the declaration that it is in. */
  String name() {
    return owner.name();
  }

  List<Entry> all() {
    return all;
  }

  List<Entry> all(Class<? extends Statement> kind) {
    return all.stream().filter(entry -> entry.clause().is(kind)).toList();
  }

  Optional<Entry> get(Class<? extends Statement> kind) {
    return all(kind).stream().findFirst();
  }

  Optional<Entry> get(Key key) {
    return Optional.ofNullable(firsts.get(key.getLiteral()));
  }

  boolean has(Key key) {
    return get(key).isPresent();
  }

  /** Returns a statement, and reports it if it is missing. */
  Optional<Entry> need(Key key) {
    if (!has(key)) {
      String meaning = type.property(key.getLiteral()).orElseThrow().meaning();
      reportMissing(quote(key.getLiteral()) + ": " + English.inSentence(meaning));
    }
    return get(key);
  }

  OptionalDouble amount(Key key) {
    return get(key).map(Entry::amount).orElse(OptionalDouble.empty());
  }

  double needAmount(Key key) {
    need(key);
    return amount(key).orElse(PLACEHOLDER);
  }

  /** Returns a count, which is 1 if it is not given. */
  int count(Key key) {
    return (int) Math.rint(amount(key).orElse(1));
  }

  int needCount(Key key) {
    return (int) Math.rint(needAmount(key));
  }

  <E extends Enum<E>> Optional<E> choice(Key key, Class<E> choices) {
    return get(key).flatMap(entry -> entry.choice(choices));
  }

  Optional<String> text(Key key) {
    return get(key).flatMap(Entry::text);
  }

  /** Reports what the block lacks, unless a statement that was skipped may be just that. */
  void reportMissing(String what) {
    if (!clause.tree().isIncomplete(clause)) {
      Region place = clause.name().map(Word::region).orElseGet(clause::heading);
      owner.report(Code.MISSING_PROPERTY.at(place, capitalised(type.noun()) + " needs " + what));
    }
  }

  /** Reports the later of two statements if both are given. */
  void exclude(Key one, Key other, String reason) {
    exclude(get(one), get(other), reason);
  }

  void exclude(Optional<Entry> one, Optional<Entry> other, String reason) {
    if (one.isPresent() && other.isPresent()) {
      Entry later = all.get(Math.max(all.indexOf(one.get()), all.indexOf(other.get())));
      String choice = quote(one.get().key()) + " or " + quote(other.get().key());
      later.report(Code.CONFLICTING_PROPERTIES, "Give " + choice + ", not both: " + reason + ".");
    }
  }
}
