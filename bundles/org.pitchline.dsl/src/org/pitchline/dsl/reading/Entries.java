package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.capitalised;
import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.pitchline.dsl.axis.Block;
import org.pitchline.dsl.axis.BlockDeclaration;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scope.Declared;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.ValueType;

/** The statements of one block, checked against the properties that it takes. */
final class Entries {
  /** Stands in for a value that is missing or wrong. Nothing that is built with it is sized. */
  static final double PLACEHOLDER = 1;

  private static final int MOST_UNKNOWN = 20;

  private final BlockType type;
  private final Declared<?> owner;
  private final Supplier<Region> heading;
  private final List<Entry> all = new ArrayList<>();
  private final Map<String, Entry> firsts = new HashMap<>();
  private int notUnderstood;

  /** Reads a block, which is null where the text has none. */
  Entries(Block block, BlockType type, Declared<?> owner, Supplier<Region> heading) {
    this.type = type;
    this.owner = owner;
    this.heading = heading;
    for (Statement statement : block == null ? List.<Statement>of() : block.getStatements()) {
      Optional<Property> property = type.property(statement.getKey());
      if (property.isPresent()) {
        add(new Entry(statement, property.get(), owner));
      } else {
        // A word after an unknown one is most often the rest of that statement.
        if (notUnderstood == 0
            || notUnderstood < MOST_UNKNOWN && !UnknownProperty.isLeftOver(statement)) {
          UnknownProperty.report(statement, type, owner.problems());
        }
        notUnderstood++;
      }
    }
  }

  static Entries of(Declared<?> declared, BlockType type) {
    Block block = ((BlockDeclaration) declared.syntax()).getBlock();
    return new Entries(block, type, declared, declared::nameRegion);
  }

  private void add(Entry entry) {
    Entry first = firsts.putIfAbsent(entry.key(), entry);
    if (first != null && !entry.property().repeats()) {
      int line = owner.problems().source().line(Regions.key(first.syntax()).offset());
      entry.report(
          Code.DUPLICATE_PROPERTY,
          quote(entry.key()) + " is given twice; the first is on line " + line + ".");
      return;
    }
    if (hasItsForm(entry)) {
      all.add(entry);
    } else {
      notUnderstood++;
      firsts.remove(entry.key(), entry);
    }
  }

  private boolean hasItsForm(Entry entry) {
    Optional<BlockType> inner = entry.property().block();
    if (entry.hasBlock() && inner.isEmpty()) {
      entry.report(
          Code.WRONG_VALUE, quote(entry.key()) + " takes no block in " + type.noun() + ".");
      return false;
    }
    boolean lacksBlock = inner.isPresent() && !entry.hasBlock();
    if (entry.property().value() instanceof ValueType.None && (entry.hasValue() || lacksBlock)) {
      entry.reportWrongValue(inner.map(UnknownProperty::form).orElse("no value"));
      return false;
    }
    return true;
  }

  BlockType type() {
    return type;
  }

  Declared<?> owner() {
    return owner;
  }

  List<Entry> all() {
    return all;
  }

  List<Entry> all(String key) {
    return has(key) ? all.stream().filter(entry -> entry.key().equals(key)).toList() : List.of();
  }

  boolean has(String key) {
    return firsts.containsKey(key);
  }

  Optional<Entry> get(String key) {
    return Optional.ofNullable(firsts.get(key));
  }

  /** Returns a statement, and reports it if it is missing. */
  Optional<Entry> need(String key) {
    if (!has(key)) {
      reportMissing(quote(key) + ": " + decapitalised(type.property(key).orElseThrow().meaning()));
    }
    return get(key);
  }

  OptionalDouble amount(String key) {
    return has(key) ? firsts.get(key).amount() : OptionalDouble.empty();
  }

  double needAmount(String key) {
    need(key);
    return amount(key).orElse(PLACEHOLDER);
  }

  <E extends Enum<E>> Optional<E> choice(String key, Class<E> choices) {
    return get(key).flatMap(entry -> entry.choice(choices));
  }

  Optional<String> text(String key) {
    return get(key).flatMap(Entry::text);
  }

  /** Reports what the block lacks, unless a statement that was not understood may be just that. */
  void reportMissing(String what) {
    if (notUnderstood == 0) {
      owner
          .problems()
          .report(
              heading.get(), Code.MISSING_PROPERTY, capitalised(type.noun()) + " needs " + what);
    }
  }

  /** Reports the later of two statements if both are given. */
  void exclude(String one, String other, String reason) {
    if (has(one) && has(other)) {
      Entry later =
          all.indexOf(firsts.get(one)) > all.indexOf(firsts.get(other))
              ? firsts.get(one)
              : firsts.get(other);
      later.report(
          Code.CONFLICTING_PROPERTIES,
          "Give " + quote(one) + " or " + quote(other) + ", not both: " + reason + ".");
    }
  }

  private static String decapitalised(String sentence) {
    return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
