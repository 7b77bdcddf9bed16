package org.pitchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.pitchline.cli.console.Streams;

/** One run of the command line inside the test's own process. */
record Run(int status, String out, String err) {
  /** The root of the checkout, from the bundle's folder in which tests run. */
  static final Path ROOT = Path.of("../..");

  /** Kamo's selection example: 1319.13 N on a rack that takes 1700 N, in six pieces. */
  static final String PASSING = axis("x", 300, "Kamo.CRA1610A");

  /** 1.5 × (500 kg × 2.5 m/s² + 49.03 N + 100 N) = 2098.55 N. */
  static final String FAILING = axis("heavy", 500, "Kamo.CRA1610A");

  /** 1708.84 N, between the continuous and the static rating of a rack without a peak rating. */
  static final String UNKNOWN = axis("doubtful", 400, "RAS.CRA2010A");

  static final String WRONG = PASSING.replace("axis x", "axis wrong").replace("300 kg", "300 mm");

  /** An axis of five lines, with its mass on the second and its rack on the fourth. */
  static String axis(String name, int mass, String rack) {
    return "linear axis "
        + name
        + " {\n  mass "
        + mass
        + " kg  friction 0.01  force 100 N\n"
        + "  duty { move 5 m { speed 1 m/s  accel 0.4 s } }\n  rack "
        + rack
        + "\n}\n";
  }

  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int status =
        Pitchline.run(streams, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    var run = new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    assertFalse(
        (run.out + run.err).matches("(?s).*(Exception|\\tat |NaN|internal_error).*"),
        run::toString);
    return run;
  }

  Run expect(int expected) {
    assertEquals(expected, status, this::toString);
    return this;
  }

  Run prints(String text) {
    assertTrue(out.contains(text), this::toString);
    return this;
  }

  Run complains(String text) {
    assertTrue(err.contains(text), this::toString);
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** The quantity of each order code in a bill. */
  Map<String, Integer> bill() throws IOException {
    try (CSVParser lines = CSVParser.parse(out, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return lines.stream()
          .collect(
              Collectors.toMap(
                  line -> line.get("order_code"),
                  line -> Integer.valueOf(line.get("quantity")),
                  Integer::sum));
    }
  }

  static List<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** The object of an array that has this value under this key. */
  static JsonObject find(JsonObject parent, String array, String key, String value) {
    return objects(parent, array).stream()
        .filter(object -> object.get(key).getAsString().equals(value))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + value + " in " + parent.get(array)));
  }

  static List<Path> filesBelow(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
