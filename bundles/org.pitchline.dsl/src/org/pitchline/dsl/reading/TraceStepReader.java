package org.pitchline.dsl.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.axis.ColumnUse;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.files.trace.ColumnMapping;
import org.pitchline.files.trace.ColumnReference;
import org.pitchline.files.trace.MappedSignal;
import org.pitchline.files.trace.MappingText;
import org.pitchline.files.trace.TraceException;
import org.pitchline.files.trace.TraceFile;
import org.pitchline.files.trace.TraceMapping;

/** Reads a {@code trace} step: what its block says about the file, and then the file. */
final class TraceStepReader {
  private final Entry step;
  private final Entries block;
  private final Library library;

  /** Whether the block has no error. A file that is read by half a mapping gives false errors. */
  private boolean sound;

  TraceStepReader(Entry step, Entries block, Library library) {
    this.step = step;
    this.block = block;
    this.library = library;
    this.sound = !SpecTree.of(step.syntax()).isIncomplete(step.clause());
  }

  Optional<Trace> read(Optional<String> path) {
    TraceMapping mapping = mapping();
    Optional<Path> file =
        path.flatMap(
            typed -> library.locate(typed, step.syntax(), Code.BAD_TRACE, step.problems()));
    if (file.isEmpty() || !sound) {
      return Optional.empty();
    }
    String name = path.get();
    try {
      TraceFile read = library.trace(file.get(), name, mapping);
      read.warnings().forEach(each -> step.report(Code.TRACE_COLUMN, name + ": " + each));
      read.remarks().forEach(each -> step.report(Code.TRACE_COLUMN_LEFT, name + ": " + each));
      return Optional.of(read.trace());
    } catch (TraceException fault) {
      step.problems()
          .report(
              step.clause().heading(),
              Code.BAD_TRACE,
              fault.describe(name),
              fault.remedies().stream().map(this::fix).toList());
      return Optional.empty();
    }
  }

  private TraceMapping mapping() {
    exclude(Key.TIME, Key.PERIOD, "either one gives the time");
    exclude(Key.FORCE, Key.TORQUE, "an axis is linear or rotary");
    Map<MappedSignal, ColumnMapping> columns = new EnumMap<>(MappedSignal.class);
    for (MappedSignal signal : MappedSignal.values()) {
      block
          .get(Key.get(signal.keyword()))
          .flatMap(entry -> column(entry, signal))
          .ifPresent(column -> columns.put(signal, column));
    }
    OptionalDouble from = seconds(Key.FROM);
    OptionalDouble to = seconds(Key.TO);
    if (from.isPresent() && to.isPresent() && to.getAsDouble() <= from.getAsDouble()) {
      refuse(block.get(Key.TO).orElseThrow(), "'to' must be later than 'from'.");
    }
    return new TraceMapping(columns, seconds(Key.PERIOD), from, to);
  }

  private Optional<ColumnMapping> column(Entry entry, MappedSignal signal) {
    Entries details = entry.block();
    sound &= !SpecTree.of(entry.syntax()).isIncomplete(entry.clause());
    List<QuantityKind> kinds =
        signal.dimensions().stream().map(each -> QuantityKind.of(each).orElseThrow()).toList();
    List<QuantityKind> kindsOrCounts = new ArrayList<>(kinds);
    kindsOrCounts.add(QuantityKind.NUMBER);
    Optional<Quantity> scale =
        details.get(Key.SCALE).flatMap(each -> checked(each.quantity(kinds)));
    Optional<Quantity> modulo =
        details.get(Key.MODULO).flatMap(each -> checked(each.quantity(kindsOrCounts)));
    if (signal == MappedSignal.TIME && scale.filter(one -> one.value() < 0).isPresent()) {
      refuse(details.get(Key.SCALE).orElseThrow(), "The scale of a time must be positive.");
    }
    return checked(reference(entry)).map(column -> new ColumnMapping(column, scale, modulo));
  }

  private static Optional<ColumnReference> reference(Entry entry) {
    ColumnUse use = (ColumnUse) entry.syntax();
    if (use.getNumber() == null || !entry.isWhole()) {
      return entry.text().map(ColumnReference.Named::new);
    }
    return new Expectation(entry.key(), List.of(QuantityKind.NUMBER), Range.COUNT)
        .read(use.getNumber(), entry.owner().evaluator())
        .map(number -> new ColumnReference.Numbered((int) Math.rint(number.value())));
  }

  private OptionalDouble seconds(Key key) {
    OptionalDouble seconds = block.amount(key);
    sound &= seconds.isPresent() || !block.has(key);
    return seconds;
  }

  private <T> Optional<T> checked(Optional<T> value) {
    sound &= value.isPresent();
    return value;
  }

  private void exclude(Key one, Key other, String reason) {
    block.exclude(one, other, reason);
    sound &= !block.has(one) || !block.has(other);
  }

  private void refuse(Entry entry, String message) {
    entry.problems().report(entry.clause().value(), Code.OUT_OF_RANGE, message);
    sound = false;
  }

  /** Writes each statement of a remedy over the one with its keyword, or else after the last. */
  private Fix fix(TraceMapping remedy) {
    Clause trace = step.clause();
    List<TextEdit> edits = new ArrayList<>();
    List<String> added = new ArrayList<>();
    MappingText.statements(remedy)
        .forEach(
            (keyword, statement) ->
                trace
                    .child(keyword)
                    .ifPresentOrElse(
                        old -> edits.add(new TextEdit(old.region(), statement)),
                        () -> added.add(statement)));
    if (!added.isEmpty()) {
      edits.add(insertion(trace, String.join("  ", added)));
    }
    return new Fix(Fix.Kind.MAP_TRACE, "Write " + MappingText.of(remedy), edits);
  }

  private static TextEdit insertion(Clause trace, String statements) {
    Optional<Word> brace = trace.open();
    if (brace.isEmpty()) {
      return TextEdit.insert(trace.heading().end(), " { " + statements + " }");
    }
    List<Clause> children = trace.children();
    return children.isEmpty()
        ? TextEdit.insert(brace.get().end(), " " + statements)
        : TextEdit.insert(children.get(children.size() - 1).region().end(), "  " + statements);
  }
}
