package org.pitchline.dsl.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.Specs.GOOD;
import static org.pitchline.dsl.Specs.analyze;
import static org.pitchline.dsl.Specs.expand;
import static org.pitchline.dsl.Specs.onlyError;
import static org.pitchline.dsl.Specs.underlined;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.Specs;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Sources;

class AnalyzerTest {
  private static Sizing sizing(Analysis analysis, String axis) {
    return analysis.axis(axis).orElseThrow().sizing().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          peak_force | rack Kamo.CRA1610A | mass 9 t DUTY rack Kamo.CRA1610A { grade premium }
          require_life | require life >= 1e6 h | mass 900 kg DUTY rack Kamo.CRA1610A require joints <= 9 require life >= 1e6 h
          short_move | move 1 mm | mass 9 kg duty { dwell 1 s move 1 mm { speed 9 m/s accel 1 s } }
          short_move | move 2 mm | mass 9 kg duty short
          cut_not_last | 224 mm | mass 9 kg DUTY rack Kamo.CRA1610A { pieces 992 mm, 224 mm, 992 mm }
          ratio_not_offered | ratio 7 | mass 9 kg DUTY rack Kamo.CRA1610A gearbox Kamo.PSR110 { ratio 7 }
          """)
  void placesWhatTheCoreFinds(String code, String place, String statements) {
    Analysis analysis =
        analyze(
            "duty short { dwell 1 s  move 2 mm { speed 9 m/s  accel 1 s } } linear axis x { "
                + statements
                + " }");
    assertEquals(
        List.of(place),
        analysis.diagnostics().stream()
            .filter(found -> found.code().equals(code))
            .map(found -> underlined(found))
            .toList(),
        analysis.diagnostics()::toString);
  }

  @Test
  void axesMayBeCarriedBeforeTheirLetsAndDutiesAreDeclared() {
    String text =
        """
        linear axis y { mass heavy  duty d  carries z }
        linear axis x { mass heavy  duty d  carries y }
        linear axis z { mass light  duty d }
        duty d { move 1 m { time 2 s } }
        let heavy = 2 * light
        let light = 5 kg
        """;
    Analysis analysis = analyze(text);
    assertEquals(List.of(), Specs.errors(analysis));
    assertEquals(3, analysis.sizings().size());
  }

  @Test
  void aFailingDesignIsNotWrongInput() {
    Analysis analysis = analyze("linear axis x { mass 9 t  DUTY  rack Kamo.CRA1610A }");
    assertEquals(Status.FAIL, analysis.axes().get(0).status());
    assertFalse(analysis.hasWrongInput());
  }

  @Test
  void whatTheCoreRefusesIsWrongInput() {
    Analysis analysis =
        analyze("linear axis x { mass 9 kg  DUTY  rack Kamo.CRA1610A { pieces 2 of 1000 mm } }");
    assertEquals("2 of 1000 mm", underlined(onlyError(analysis)));
    assertEquals(List.of(), analysis.sizings());
  }

  @Test
  void listsAxesInTheOrderOfTheTextWithTheirRegions() {
    String text =
        "machine \"M\"\n/* a */ linear axis x { mass 1 kg DUTY carries good } // b"
            + GOOD
            + "mesh k { }";
    Analysis analysis = analyze(text);
    assertEquals(
        List.of("x", "good", "k"), analysis.axes().stream().map(AnalyzedAxis::name).toList());
    AnalyzedAxis x = analysis.axisAt(text.indexOf("mass")).orElseThrow();
    assertEquals(
        expand("linear axis x { mass 1 kg DUTY carries good }"),
        analysis.source().text(x.region()));
    assertEquals("x", analysis.source().text(x.nameRegion()));
    assertEquals("M", analysis.title());
    assertEquals("a", analyze("").title());
  }

  @Test
  void anEditSizesOnlyWhatItChanges() {
    String text =
        "linear axis y { mass %d kg DUTY } linear axis x { mass 1 kg DUTY carries y }" + GOOD;
    Analysis before = analyze(text.formatted(1));
    Analysis after = analyze(text.formatted(20));
    assertSame(sizing(before, "good"), sizing(after, "good"));
    assertNotSame(sizing(before, "y"), sizing(after, "y"));
    assertNotSame(sizing(before, "x"), sizing(after, "x"));
  }

  @Test
  void severalThreadsGetWhatOneDoes() {
    List<String> texts =
        IntStream.range(1, 200)
            .mapToObj(
                n ->
                    "linear axis x { mass "
                        + 50 * n
                        + " kg DUTY rack Kamo.CRA1610A } let a = "
                        + n
                        + " kgs")
            .toList();
    assertEquals(
        texts.stream().map(text -> analyze(text).diagnostics()).toList(),
        texts.parallelStream().map(text -> analyze(text).diagnostics()).toList());
  }

  static Stream<Throwable> faults() {
    return Stream.of(
        new IllegalStateException("no tables"),
        new StackOverflowError("no tables"),
        new AssertionError("no tables"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultInTheCoreIsADiagnostic(Throwable fault) {
    Catalog failing =
        (Catalog)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Catalog.class},
                (self, method, arguments) -> {
                  throw fault;
                });
    Diagnostic error =
        onlyError(
            new Analyzer(failing)
                .analyze(Path.of("a.axis"), expand("linear axis x { mass 1 kg DUTY rack auto }")));
    assertEquals("internal_error", error.code());
    assertTrue(error.message().contains("no tables"));
  }

  @Test
  void aCancelledAnalysisStopsBeforeItsEnd() {
    String text = expand(GOOD + GOOD.replace("good", "other"));
    AtomicInteger asked = new AtomicInteger();
    Analyzer analyzer = new Analyzer();
    analyzer.analyze(Path.of("a.axis"), text, Sources.DISK, () -> asked.incrementAndGet() < 0);
    int nearTheEnd = asked.getAndSet(0) - 10;

    assertThrows(
        CancellationException.class,
        () ->
            analyzer.analyze(
                Path.of("a.axis"), text, Sources.DISK, () -> asked.incrementAndGet() > nearTheEnd));
  }
}
