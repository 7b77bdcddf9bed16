package org.pitchline.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.pitchline.cli.console.Version;
import org.pitchline.core.result.Severity;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.SourceText;

/** Diagnostics as a SARIF 2.1.0 log, which code hosts show on the lines of a pull request. */
public final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private Sarif() {}

  public static void write(List<Diagnostic> diagnostics, JsonWriter json) throws IOException {
    List<String> rules = diagnostics.stream().map(Diagnostic::code).distinct().sorted().toList();
    json.name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool(rules, json);
    json.name("columnKind").value("unicodeCodePoints");
    json.name("results").beginArray();
    for (Diagnostic diagnostic : diagnostics) {
      json.beginObject();
      json.name("ruleId").value(diagnostic.code());
      json.name("ruleIndex").value(rules.indexOf(diagnostic.code()));
      json.name("level")
          .value(diagnostic.severity() == Severity.INFO ? "note" : diagnostic.severity().id());
      text("message", diagnostic.message(), json);
      location(diagnostic, json);
      json.endObject();
    }
    json.endArray().endObject().endArray();
  }

  private static void tool(List<String> rules, JsonWriter json) throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("Pitchline").name("semanticVersion").value(Version.NUMBER);
    json.name("rules").beginArray();
    for (String code : rules) {
      SarifRule rule = SarifRule.of(code);
      json.beginObject().name("id").value(rule.id());
      text("shortDescription", rule.title(), json);
      text("fullDescription", rule.meaning(), json);
      text("help", rule.help(), json);
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  /** In SARIF a single brace belongs to a placeholder. */
  private static void text(String name, String text, JsonWriter json) throws IOException {
    String literal = text.replace("{", "{{").replace("}", "}}");
    json.name(name).beginObject().name("text").value(literal).endObject();
  }

  private static void location(Diagnostic diagnostic, JsonWriter json) throws IOException {
    SourceText source = diagnostic.source();
    int end = diagnostic.region().end();
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject().name("uri").value(uri(source.file())).endObject();
    json.name("region").beginObject();
    json.name("startLine").value(diagnostic.line()).name("startColumn").value(diagnostic.column());
    json.name("endLine").value(source.line(end)).name("endColumn").value(source.column(end));
    json.endObject().endObject().endObject().endArray();
  }

  /** Relative for a file below the working folder, which is how a code host finds it. */
  private static String uri(Path file) {
    URI here = Path.of("").toAbsolutePath().toUri();
    String uri = here.relativize(file.toAbsolutePath().normalize().toUri()).toASCIIString();
    return uri.startsWith("file:/") ? uri : uri.replace(":", "%3A");
  }
}
