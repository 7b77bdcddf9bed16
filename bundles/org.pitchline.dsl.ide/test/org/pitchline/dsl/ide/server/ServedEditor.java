package org.pitchline.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pitchline.dsl.ide.server.Client.quote;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An editor with a running server, and a file with CRLF, Chinese names and spaces in its path. */
abstract class ServedEditor {
  static final String TEXT =
      """
      import "shared loads.axis"
      linear axis 龍門 {
        /* 😀 */ mass 負載  friction 0.01  force 100 N
        duty { move 5 m { speed 1 m/s  accel 0.4 s } }
        rack Kamo.CRA1610A
      }
      """
          .replace("\n", "\r\n");

  Path folder;
  Path loads;
  String uri;
  Client client;
  JsonObject capabilities;

  @BeforeEach
  void start(@TempDir Path temporary) throws Exception {
    folder = Files.createDirectory(temporary.resolve("my machines"));
    loads = Files.writeString(folder.resolve("shared loads.axis"), "let 負載 = 300 kg\r\n");
    uri = folder.resolve("gantry 1.axis").toUri().toString();
    client = new Client();
    String editor =
        "{textDocument: {inlayHint: {}, rename: {prepareSupport: true}, completion: {completionItem: {snippetSupport: true}}}}";
    capabilities =
        client
            .result("initialize", "{capabilities: " + editor + "}")
            .getAsJsonObject()
            .getAsJsonObject("capabilities");
    client.tell("initialized", "{}");
  }

  @AfterEach
  void stop() throws IOException {
    client.close();
  }

  List<JsonObject> open(String address, String text) throws Exception {
    client.tell(
        "textDocument/didOpen",
        "{textDocument: {uri: "
            + quote(address)
            + ", languageId: 'axis', version: 1, text: "
            + quote(text)
            + "}}");
    return client.diagnostics(address);
  }

  JsonElement about(String request, String params) throws Exception {
    return client.result(
        "textDocument/" + request,
        "{textDocument: {uri: " + quote(uri) + "}" + (params.isEmpty() ? "" : ", " + params) + "}");
  }

  static JsonObject first(JsonElement array) {
    return array.getAsJsonArray().get(0).getAsJsonObject();
  }

  static String at(int line, int character) {
    return "position: {line: " + line + ", character: " + character + "}";
  }

  static String range(int line, int from, int to) {
    return "{start: {line: "
        + line
        + ", character: "
        + from
        + "}, end: {line: "
        + line
        + ", character: "
        + to
        + "}}";
  }

  static void assertJson(String expected, JsonElement actual) {
    assertEquals(JsonParser.parseString(expected), actual);
  }
}
