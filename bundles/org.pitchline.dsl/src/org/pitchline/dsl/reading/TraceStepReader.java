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
import org.pitchline.dsl.diagnostic.Rejection;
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

  TraceStepReader(Entry step, Entries block) {
    this.step = step;
    this.block = block;
  }

  /** A file is not read by a block that has an error, since half a mapping gives false errors. */
  Optional<Trace> read(Optional<String> path) {
    int errors = step.owner().errors();
    TraceMapping mapping = mapping();
    SpecTree tree = step.clause().tree();
    boolean damaged =
        step.clause()
            .descendants()
            .anyMatch(one -> tree.isIncomplete(one) || tree.isExplained(one));
    if (path.isEmpty()) {
      return Optional.empty();
    }
    Library library = Library.of(step.syntax());
    try {
      Path file = library.locate(step.syntax(), path.get(), Code.BAD_TRACE);
      if (!damaged && step.owner().errors() == errors) {
        TraceFile read = library.trace(file, path.get(), mapping);
        read.warnings().forEach(each -> step.report(Code.TRACE_COLUMN, path.get() + ": " + each));
        read.remarks()
            .forEach(each -> step.report(Code.TRACE_COLUMN_LEFT, path.get() + ": " + each));
        return Optional.of(read.trace());
      }
    } catch (Rejection noPath) {
      step.report(noPath);
    } catch (TraceException fault) {
      List<Fix> fixes = fault.remedies().stream().map(this::fix).toList();
      step.report(
          Code.BAD_TRACE.at(step.clause().heading(), fault.describe(path.get())).with(fixes));
    }
    return Optional.empty();
  }

  private TraceMapping mapping() {
    block.exclude(Key.TIME, Key.PERIOD, "either one gives the time");
    block.exclude(Key.FORCE, Key.TORQUE, "an axis is linear or rotary");
    Map<MappedSignal, ColumnMapping> columns = new EnumMap<>(MappedSignal.class);
    for (MappedSignal signal : MappedSignal.values()) {
      block
          .get(Key.get(signal.keyword()))
          .flatMap(entry -> column(entry, signal))
          .ifPresent(column -> columns.put(signal, column));
    }
    OptionalDouble from = block.amount(Key.FROM);
    OptionalDouble to = block.amount(Key.TO);
    if (from.isPresent() && to.isPresent() && to.getAsDouble() <= from.getAsDouble()) {
      refuse(block, Key.TO, "'to' must be later than 'from'.");
    }
    return new TraceMapping(columns, block.amount(Key.PERIOD), from, to);
  }

  private Optional<ColumnMapping> column(Entry entry, MappedSignal signal) {
    Entries details = entry.block();
    List<QuantityKind> kinds =
        signal.dimensions().stream().map(each -> QuantityKind.of(each).orElseThrow()).toList();
    List<QuantityKind> kindsOrCounts = new ArrayList<>(kinds);
    kindsOrCounts.add(QuantityKind.NUMBER);
    Optional<Quantity> scale = details.get(Key.SCALE).flatMap(each -> each.quantity(kinds));
    Optional<Quantity> modulo =
        details.get(Key.MODULO).flatMap(each -> each.quantity(kindsOrCounts));
    if (signal == MappedSignal.TIME && scale.filter(one -> one.value() < 0).isPresent()) {
      refuse(details, Key.SCALE, "The scale of a time must be positive.");
    }
    return reference(entry).map(column -> new ColumnMapping(column, scale, modulo));
  }

  private static Optional<ColumnReference> reference(Entry entry) {
    ColumnUse use = (ColumnUse) entry.syntax();
    if (use.getNumber() == null || !entry.isWhole()) {
      return entry.text().map(ColumnReference.Named::new);
    }
    return entry
        .read(
            use.getNumber(),
            new Expectation(entry.key(), List.of(QuantityKind.NUMBER), Range.COUNT))
        .map(number -> new ColumnReference.Numbered((int) Math.rint(number.value())));
  }

  private static void refuse(Entries entries, Key key, String message) {
    Entry entry = entries.get(key).orElseThrow();
    entry.report(Code.OUT_OF_RANGE.at(entry.clause().value(), message));
  }

  /** Writes each statement of a remedy over the one with its keyword, or else after the last. */
  private Fix fix(TraceMapping remedy) {
    Clause trace = step.clause();
    List<TextEdit> edits = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (var statement : MappingText.statements(remedy).entrySet()) {
      Optional<Clause> old = trace.child(statement.getKey());
      if (old.isPresent()) {
        edits.add(new TextEdit(old.get().region(), statement.getValue()));
      } else {
        added.add(statement.getValue());
      }
    }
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
