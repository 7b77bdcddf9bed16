package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.ide.completion.Completion;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.dsl.ide.hover.Hover;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.source.TextEdit;

/** A text with a caret, marked {@code |}, and the services that an editor would call for it. */
final class Editor {
  /** Kamo's selection example: 1319.1 N against the 1700 N of CRA1610A, over five metres. */
  static final String LOAD =
      "mass 300 kg  friction 0.01  force 100 N  duty { move 5 m { speed 1 m/s  accel 0.4 s } }";

  private static final Analyzer ANALYZER = new Analyzer();

  final LanguageServices services = new LanguageServices(ANALYZER, Sources.DISK);
  final Path file;
  final String text;
  final int caret;

  Editor(String marked) {
    this(Path.of("test.axis"), marked);
  }

  Editor(Path file, String marked) {
    this.file = file;
    this.text = marked.replace("|", "");
    this.caret = Math.max(0, marked.indexOf('|'));
  }

  /** The axis x of Kamo's example, with more statements on a line of their own. */
  static String axis(String statements) {
    return "linear axis x {\n  " + LOAD + "\n  " + statements + "\n}\n";
  }

  static Part part(PartKind kind, String name, int variant) {
    Catalog catalog = ANALYZER.catalog();
    return catalog.variants(kind, catalog.resolve(kind, name).orElseThrow()).get(variant);
  }

  Analysis analysis() {
    return ANALYZER.analyze(file, text);
  }

  List<Completion> completions() {
    return services.complete(file, text, caret);
  }

  List<String> labels() {
    return completions().stream().map(Completion::label).toList();
  }

  Completion completion(String label) {
    return completions().stream()
        .filter(one -> one.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError(label + " is not among " + labels()));
  }

  /** The text after a proposal is taken, with the new caret. */
  String accept(String label) {
    Completion taken = completion(label);
    return new StringBuilder(after(List.of(taken.edit())))
        .insert(taken.edit().region().offset() + taken.caret(), '|')
        .toString();
  }

  String hover() {
    return services.hover(analysis(), caret).map(Hover::markdown).orElse("");
  }

  List<Fix> fixes() {
    return services.fixes(analysis(), new Region(caret, 0)).stream().map(QuickFix::fix).toList();
  }

  /** The text after the first fix of a kind. */
  String fixed(Fix.Kind kind) {
    return after(
        fixes().stream()
            .filter(fix -> fix.kind() == kind)
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        kind + " is not among " + fixes() + " for " + analysis().diagnostics()))
            .edits());
  }

  String after(List<TextEdit> edits) {
    return TextEdit.apply(text, edits);
  }

  String text(Region region) {
    return text.substring(region.offset(), region.end());
  }

  static void assertHolds(String expected, String actual) {
    assertTrue(actual.contains(expected), () -> "'" + expected + "' is not in: " + actual);
  }
}
