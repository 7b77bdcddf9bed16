package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code NAME.axis} under {@code test/cases} gives what {@code NAME.json} expects. Those
 * figures come from the vendors' worked examples and from a separate calculation.
 */
class AcceptanceTest {
  private static final double DEFAULT_TOLERANCE = 2e-4;

  static List<Path> cases() throws IOException {
    return Run.filesBelow(Path.of("test/cases"), ".axis");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheExpectedResults(Path spec) throws IOException {
    JsonObject want =
        JsonParser.parseString(Files.readString(Path.of(spec.toString().replace(".axis", ".json"))))
            .getAsJsonObject();
    Run check = Run.of("check", "--format", "json", spec);
    if (want.has("exit")) {
      check.expect(want.get("exit").getAsInt());
    }
    JsonObject got = check.json();
    double tolerance =
        want.has("tolerance") ? want.get("tolerance").getAsDouble() : DEFAULT_TOLERANCE;
    members(want, "axes")
        .forEach(
            (name, axis) ->
                assertAxis(axis.getAsJsonObject(), Run.find(got, "axes", "name", name), tolerance));
    if (want.has("diagnostics")) {
      want.getAsJsonArray("diagnostics")
          .forEach(expected -> assertDiagnostic(expected.getAsJsonArray(), got));
    }
    elements(want, "never_says")
        .forEach(words -> assertFalse(says(got, words.getAsString()), words.toString()));
    if (want.has("bom") || want.has("bill")) {
      assertBill(want, Run.of("bom", spec));
    }
  }

  /** A {@code bom} counts order codes. A {@code bill} has a quantity and a pattern for a line. */
  private static void assertBill(JsonObject want, Run bom) throws IOException {
    Map<String, Integer> counts = bom.bill();
    members(want, "bom")
        .forEach(
            (code, quantity) ->
                assertEquals(quantity.getAsInt(), counts.getOrDefault(code, 0), code));
    for (JsonElement line : elements(want, "bill")) {
      JsonArray parts = line.getAsJsonArray();
      Pattern pattern =
          Pattern.compile(
              "(?im)^\\d+," + parts.get(0).getAsInt() + ",.*" + parts.get(1).getAsString());
      assertTrue(pattern.matcher(bom.out()).find(), () -> line + " is not in " + bom.out());
    }
  }

  private static void assertAxis(JsonObject want, JsonObject got, double tolerance) {
    members(want, "results")
        .forEach(
            (name, value) -> {
              JsonObject result = got.getAsJsonObject("results").getAsJsonObject(name);
              assertNotNull(result, name);
              assertClose(value, result.get("value"), tolerance, name);
            });
    members(want, "between")
        .forEach((name, range) -> assertBetween(range.getAsJsonArray(), got, name));
    if (want.has("status")) {
      assertOneOf(want.get("status"), got.get("status"), got.get("name").getAsString());
    }
    members(want, "checks")
        .forEach(
            (id, status) ->
                assertOneOf(status, Run.find(got, "checks", "id", id).get("status"), id));
    members(want, "parts")
        .forEach((kind, part) -> assertOneOf(part, got.getAsJsonObject("parts").get(kind), kind));
    if (want.has("pieces")) {
      JsonArray sizes = want.getAsJsonArray("pieces");
      List<JsonObject> pieces = Run.objects(got, "pieces");
      assertEquals(sizes.size(), pieces.size(), "pieces");
      for (int piece = 0; piece < sizes.size(); piece++) {
        assertClose(sizes.get(piece), pieces.get(piece).get("size"), tolerance, "piece " + piece);
      }
    }
  }

  /** Expected is a severity, a line, and a word of the message or the code. */
  private static void assertDiagnostic(JsonArray expected, JsonObject got) {
    assertTrue(
        Run.objects(got, "diagnostics").stream()
            .filter(found -> choices(expected.get(0)).contains(found.get("severity").getAsString()))
            .filter(found -> found.get("line").equals(expected.get(1)))
            .anyMatch(
                found -> choices(expected.get(2)).stream().anyMatch(word -> holds(found, word))),
        () -> expected + " is not in " + got.get("diagnostics"));
  }

  private static boolean says(JsonObject got, String words) {
    return Run.objects(got, "diagnostics").stream().anyMatch(found -> holds(found, words));
  }

  private static boolean holds(JsonObject diagnostic, String words) {
    String text =
        diagnostic.get("message").getAsString() + " " + diagnostic.get("code").getAsString();
    return text.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
  }

  private static void assertOneOf(JsonElement want, JsonElement got, String what) {
    assertTrue(
        got != null && choices(want).contains(got.getAsString()),
        () -> what + " is " + got + ", not " + want);
  }

  /** An expectation may give alternatives, as in "fail|unknown". */
  private static List<String> choices(JsonElement expected) {
    return List.of(expected.getAsString().split("\\|"));
  }

  /** The range's upper end may be null. */
  private static void assertBetween(JsonArray range, JsonObject axis, String name) {
    JsonObject result = axis.getAsJsonObject("results").getAsJsonObject(name);
    assertNotNull(result, name);
    double value = result.get("value").getAsDouble();
    assertTrue(
        value >= range.get(0).getAsDouble()
            && (range.get(1).isJsonNull() || value <= range.get(1).getAsDouble()),
        () -> name + " is " + value + ", outside " + range);
  }

  private static List<JsonElement> elements(JsonObject parent, String key) {
    return parent.has(key) ? parent.getAsJsonArray(key).asList() : List.of();
  }

  private static void assertClose(
      JsonElement want, JsonElement got, double tolerance, String what) {
    assertEquals(
        want.getAsDouble(),
        got.getAsDouble(),
        tolerance * Math.max(Math.abs(want.getAsDouble()), 1e-5),
        what);
  }

  private static Map<String, JsonElement> members(JsonObject parent, String key) {
    return parent.has(key) ? parent.getAsJsonObject(key).asMap() : Map.of();
  }
}
