package org.pitchline.dsl.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.MountingChoice;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.dsl.vocabulary.ValueType.Plain;

/**
 * Gives every property of the vocabulary an absurd value, in every block of designs that pass. Each
 * must change what comes out, or get a warning or an error. A property that is added later is tried
 * without anybody listing it here.
 */
class NoSilenceTest {
  private static final Analyzer ANALYZER = new Analyzer();

  /** Finds the designs in the file beside this class, where a blank line parts them. */
  static List<String> designs() throws IOException {
    try (InputStream in = NoSilenceTest.class.getResourceAsStream("passing.axis")) {
      return List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n"));
    }
  }

  private static Analysis analyze(String text) {
    return ANALYZER.analyze(folder.resolve("silence.axis"), text);
  }

  @TempDir private static Path folder;

  @BeforeAll
  static void writeTrace() throws IOException {
    var rows = new StringBuilder("Time [s],Position [m]\n");
    for (int i = 0; i <= 200; i++) {
      rows.append(i / 50.0).append(',').append(1 - Math.cos(Math.PI * i / 100)).append('\n');
    }
    Files.writeString(folder.resolve("swing.csv"), rows);
  }

  /** Returns each declaration and statement that takes a block, whether or not it has one. */
  private static List<Clause> blocks(Analysis analysis) {
    return analysis.tree().declarations().stream()
        .flatMap(Clause::descendants)
        .filter(
            clause ->
                clause.blockType().isPresent()
                    && (clause.open().isPresent()
                        || !clause.is(DutyUse.class) && !clause.is(MountingChoice.class)))
        .toList();
  }

  @Test
  void theDesignsReachEveryKindOfBlock() throws IOException {
    var reached = EnumSet.noneOf(BlockType.class);
    designs()
        .forEach(
            design ->
                blocks(analyze(design))
                    .forEach(clause -> reached.add(clause.blockType().orElseThrow())));

    assertEquals(EnumSet.allOf(BlockType.class), reached);
  }

  @ParameterizedTest
  @MethodSource("designs")
  void noPropertyIsIgnored(String design) {
    Analysis base = analyze(design);
    base.axes()
        .forEach(
            axis ->
                assertEquals(
                    Optional.of(Status.PASS),
                    axis.sizing().map(Sizing::status),
                    () -> base.diagnostics().toString()));
    assertEquals(
        List.of(),
        base.diagnostics().stream().filter(found -> found.code().equals("no_effect")).toList());

    var random = new Random(design.hashCode());
    var ignored = new ArrayList<String>();
    for (Clause block : blocks(base)) {
      for (Property property : block.blockType().orElseThrow().properties()) {
        List<String> values = absurdValues(property, random);
        if (!values.isEmpty()
            && block.child(property.key()).filter(there -> property.isFlag()).isEmpty()
            && values.stream()
                .allMatch(
                    value ->
                        outcome(analyze(stating(design, block, property.key(), value)), property)
                            .equals(outcome(base, property)))) {
          ignored.add(block.keyword() + " { " + property.key() + " }");
        }
      }
    }
    assertEquals(List.of(), ignored);
  }

  /**
   * All that a designer acts on. A flag has no value, so settling an assumption is effect enough.
   */
  private static List<Object> outcome(Analysis analysis, Property tried) {
    var outcome = new ArrayList<Object>();
    analysis.diagnostics().stream()
        .filter(found -> found.severity() != Severity.INFO)
        .forEach(found -> outcome.add(found.code()));
    analysis
        .axes()
        .forEach(
            axis ->
                axis.sizing()
                    .ifPresent(
                        sizing -> {
                          sizing.results().forEach(result -> outcome.add(result.value()));
                          sizing.purchases().forEach(outcome::add);
                          outcome.addAll(List.of(sizing.checks(), sizing.arrangement()));
                          outcome.add(tried.isFlag() ? sizing.assumptions() : List.of());
                        }));
    return outcome;
  }

  /** A figure is tried far too large and far too small, since either may be the harmless side. */
  private static List<String> absurdValues(Property property, Random random) {
    double large = Math.rint(1e5 * (1 + random.nextDouble()));
    if (property.value() instanceof ValueType.Amount amount) {
      return amount.kinds().stream()
          .flatMap(kind -> extremes(kind, amount.range(), large))
          .toList();
    } else if (property.value() instanceof ValueType.Amounts amounts) {
      return extremes(amounts.kind(), Range.POSITIVE, large).toList();
    } else if (property.value() instanceof ValueType.Choice choice) {
      return choice.words();
    } else if (property.value() == Plain.TEXT) {
      return List.of("\"absurd\"");
    }
    return property.isFlag() ? List.of("") : List.of();
  }

  /** Values outside the range are refused anyway, so these are the extremes within it. */
  private static Stream<String> extremes(QuantityKind kind, Range range, double large) {
    boolean angle = kind == QuantityKind.ANGLE;
    String unit = angle ? "rad" : kind.units().isEmpty() ? "" : kind.units().get(0);
    double[] inRange =
        DoubleStream.of(large * large, large, Math.PI / 2.01, 1, 1 / large / large)
            .filter(range::contains)
            .toArray();
    return DoubleStream.of(inRange[0], inRange[inRange.length - 1])
        .mapToObj(value -> Numbers.plain(value) + " " + unit);
  }

  private static String stating(String text, Clause block, String key, String value) {
    Optional<Clause> there = block.child(key);
    if (there.isPresent()) {
      return replaced(text, there.get().heading(), key + " " + value);
    }
    return block.open().isPresent()
        ? replaced(text, block.open().get().region(), "{ " + key + " " + value + "\n")
        : replaced(
            text,
            Region.between(block.region().end(), block.region().end()),
            " { " + key + " " + value + " }");
  }

  private static String replaced(String text, Region region, String with) {
    return text.substring(0, region.offset()) + with + text.substring(region.end());
  }
}
