package org.pitchline.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.Measure;

/** What the JSON outputs share. */
public final class Json {
  /** The version of our JSON. Keys may be added under the same version, but never changed. */
  public static final int FORMAT = 1;

  /** Writes the members of an object. */
  public interface Members {
    void writeTo(JsonWriter json) throws IOException;
  }

  private Json() {}

  /** Prints one object and a line end. */
  @SuppressWarnings("resource") // The stream stays the caller's to close.
  public static void print(PrintWriter out, Members members) throws IOException {
    var json = new JsonWriter(out);
    json.setIndent("  ");
    members.writeTo(json.beginObject());
    json.endObject();
    out.println();
  }

  /** Prints an answer about one axis, after the keys that say which. */
  public static void printAbout(PrintWriter out, Path file, String axis, Members answer)
      throws IOException {
    print(
        out,
        json -> {
          json.name("format").value(FORMAT);
          json.name("file").value(file.toString()).name("axis").value(axis);
          answer.writeTo(json);
        });
  }

  /** Writes a number, or leaves its key out. */
  static void numberIfKnown(JsonWriter json, String name, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      number(json, name, value);
    }
  }

  /** Writes a value in its display unit. */
  public static void number(JsonWriter json, String name, Optional<Measure> value)
      throws IOException {
    number(
        json,
        name,
        value.isPresent() ? OptionalDouble.of(value.get().value()) : OptionalDouble.empty());
  }

  /** Writes a number in full, or null for one that is unlimited or missing. */
  public static void number(JsonWriter json, String name, OptionalDouble value) throws IOException {
    json.name(name);
    double number = value.orElse(Double.NaN);
    if (!Double.isFinite(number)) {
      json.nullValue();
    } else if (number == (int) number) {
      json.value((int) number);
    } else {
      json.value(number);
    }
  }
}
