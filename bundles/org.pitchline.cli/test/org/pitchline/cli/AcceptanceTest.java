package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
    if (want.has("bom")) {
      Map<String, Integer> bill = Run.of("bom", spec).bill();
      members(want, "bom")
          .forEach(
              (code, quantity) ->
                  assertEquals(quantity.getAsInt(), bill.getOrDefault(code, 0), code));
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
    members(want, "checks")
        .forEach(
            (id, status) ->
                assertEquals(status, Run.find(got, "checks", "id", id).get("status"), id));
    members(want, "parts")
        .forEach((kind, part) -> assertEquals(part, got.getAsJsonObject("parts").get(kind), kind));
    if (want.has("pieces")) {
      JsonArray sizes = want.getAsJsonArray("pieces");
      List<JsonObject> pieces = Run.objects(got, "pieces");
      assertEquals(sizes.size(), pieces.size(), "pieces");
      for (int piece = 0; piece < sizes.size(); piece++) {
        assertClose(sizes.get(piece), pieces.get(piece).get("size"), tolerance, "piece " + piece);
      }
    }
  }

  /** Expected is a severity, a line, and a word of the message. */
  private static void assertDiagnostic(JsonArray expected, JsonObject got) {
    String word = expected.get(2).getAsString().toLowerCase(Locale.ROOT);
    assertTrue(
        Run.objects(got, "diagnostics").stream()
            .filter(
                found ->
                    found.get("severity").equals(expected.get(0))
                        && found.get("line").equals(expected.get(1)))
            .anyMatch(
                found ->
                    found.get("message").getAsString().toLowerCase(Locale.ROOT).contains(word)),
        () -> expected + " is not in " + got.get("diagnostics"));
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
