package org.pitchline.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.vocabulary.NameKind;

/** What the language's tests share. In a text, {@code DUTY} stands for a duty that is right. */
public final class Specs {
  public static final Analyzer ANALYZER = new Analyzer();

  /** An axis with nothing wrong, which an error before it must not hide. */
  public static final String GOOD = "\nlinear axis good { mass 30 kg  DUTY  rack Kamo.CRA1610A }\n";

  private Specs() {}

  public static String expand(String text) {
    return text.replace("DUTY", "duty { move 1 m { time 2 s } }");
  }

  public static Analysis analyze(String text) {
    return ANALYZER.analyze(Path.of("a.axis"), expand(text));
  }

  public static List<Diagnostic> errors(Analysis analysis) {
    return analysis.diagnostics().stream().filter(Diagnostic::wrongInput).toList();
  }

  public static Diagnostic onlyError(Analysis analysis) {
    List<Diagnostic> errors = errors(analysis);
    assertEquals(1, errors.size(), errors::toString);
    return errors.get(0);
  }

  /** Returns the first let that a text can use, which is an imported one if it has any. */
  public static Let firstLet(Analysis analysis) {
    return (Let)
        FileScopes.of(analysis.tree().root()).visible(NameKind.LET).values().iterator().next();
  }

  public static Quantity firstValue(Analysis analysis) {
    return Interpreter.read(firstLet(analysis)).value().orElseThrow();
  }

  /** Returns the text that a diagnostic underlines. */
  public static String underlined(Diagnostic diagnostic) {
    return diagnostic.source().text(diagnostic.region());
  }

  /** Returns the spec of the last axis in a text that has no error. */
  public static <S extends Spec> S spec(Class<S> type, String text) {
    Analysis analysis = analyze(text);
    assertEquals(List.of(), errors(analysis));
    return type.cast(analysis.axes().get(analysis.axes().size() - 1).spec().orElseThrow());
  }
}
