package org.pitchline.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.core.arrangement.Piece;
import org.pitchline.core.part.Part;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Result;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.diagnostic.Diagnostic;

/** The output of {@code check --format json}. */
public final class CheckJson {
  private CheckJson() {}

  public static void write(AnalyzedSpecs specs, JsonWriter json) throws IOException {
    json.name("format").value(Json.FORMAT);
    diagnostics(specs, json);
    json.name("axes").beginArray();
    for (Analysis file : specs.files()) {
      for (AnalyzedAxis axis : file.axes()) {
        json.beginObject().name("file").value(file.source().file().toString());
        axis(axis, json);
        json.endObject();
      }
    }
    json.endArray();
  }

  private static void diagnostics(AnalyzedSpecs specs, JsonWriter json) throws IOException {
    json.name("diagnostics").beginArray();
    for (Diagnostic diagnostic : specs.diagnostics()) {
      json.beginObject();
      json.name("file").value(diagnostic.file().toString());
      json.name("line").value(diagnostic.line());
      json.name("column").value(diagnostic.column());
      json.name("severity").value(diagnostic.severity().id());
      json.name("code").value(diagnostic.code());
      json.name("message").value(diagnostic.message());
      json.endObject();
    }
    json.endArray();
  }

  private static void axis(AnalyzedAxis axis, JsonWriter json) throws IOException {
    Sizing sizing =
        axis.sizing().orElseGet(() -> Sizing.invalid(axis.name(), axis.kind(), List.of()));
    json.name("name").value(sizing.name());
    json.name("kind").value(sizing.kind().id());
    json.name("status").value(sizing.status().id());
    json.name("parts").beginObject();
    for (Part part : sizing.parts()) {
      json.name(part.kind().keyword()).value(part.name().toString());
    }
    json.endObject();
    results(sizing, json);
    checks(sizing, json);
    pieces(sizing, json);
    json.name("assumptions").beginArray();
    for (String assumption : sizing.assumptions()) {
      json.value(assumption);
    }
    json.endArray();
  }

  private static void results(Sizing sizing, JsonWriter json) throws IOException {
    json.name("results").beginObject();
    for (Result result : sizing.results()) {
      json.name(result.kind().id()).beginObject();
      Json.number(json, "value", Optional.of(result.value()));
      json.name("unit").value(result.value().unit().symbol());
      json.endObject();
    }
    json.endObject();
  }

  private static void checks(Sizing sizing, JsonWriter json) throws IOException {
    json.name("checks").beginArray();
    for (Check check : sizing.checks()) {
      json.beginObject();
      json.name("id").value(check.id());
      json.name("status").value(check.status().id());
      Json.number(json, "value", check.value());
      Json.number(json, "limit", check.limit());
      json.name("unit").value(check.result().unit(sizing.kind()).symbol());
      json.endObject();
    }
    json.endArray();
  }

  private static void pieces(Sizing sizing, JsonWriter json) throws IOException {
    json.name("pieces").beginArray();
    for (Piece piece : sizing.pieces()) {
      json.beginObject();
      json.name("code").value(piece.code());
      Json.number(json, "size", Optional.of(piece.size()));
      json.name("unit").value(piece.size().unit().symbol());
      json.name("teeth")
          .value(piece.teeth().isPresent() ? (Integer) piece.teeth().getAsInt() : null);
      json.name("cut").value(piece.cut());
      json.endObject();
    }
    json.endArray();
  }
}
