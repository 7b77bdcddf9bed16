package org.pitchline.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.ide.server.Client.quote;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the server starts, ends, and takes messages that are early, late or odd. */
class ServerProtocolTest extends ServedEditor {
  @Test
  void aRequestThatIsNotOfferedIsRefusedAsSuch() throws Exception {
    JsonObject error = client.ask("workspace/symbol", "{query: 'x'}").getAsJsonObject("error");
    assertEquals(-32601, error.get("code").getAsInt());
    assertEquals("Pitchline does not offer this.", error.get("message").getAsString());
  }

  @Test
  void theStatusTellsWhetherAShutdownCameFirst() throws Exception {
    client.result("shutdown", "null");
    client.tell("exit", "null");
    assertEquals(0, client.status());
    try (Client rude = new Client()) {
      rude.hangUp();
      assertEquals(1, rude.status());
    }
  }

  @Test
  void aRequestOutOfItsTimeIsAnError() throws Exception {
    String hover = "{textDocument: {uri: " + quote(uri) + "}, " + at(0, 0) + "}";
    try (Client early = new Client()) {
      assertEquals(
          -32002,
          early.ask("textDocument/hover", hover).getAsJsonObject("error").get("code").getAsInt());
    }
    client.result("shutdown", "null");
    assertEquals(
        -32600,
        client.ask("textDocument/hover", hover).getAsJsonObject("error").get("code").getAsInt());
  }

  @Test
  void aSecondInitializeIsRefused() throws Exception {
    JsonObject error = client.ask("initialize", "{capabilities: {}}").getAsJsonObject("error");
    assertEquals(-32600, error.get("code").getAsInt());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rootUri: ''",
        "rootUri: 'ssh://build/a b'",
        "rootPath: '/a'",
        "workspaceFolders: []"
      })
  void anyRootWillDo(String root) throws Exception {
    try (Client other = new Client()) {
      JsonObject answer =
          other.result("initialize", "{capabilities: {}, " + root + "}").getAsJsonObject();
      assertJson("{name: 'Pitchline'}", answer.get("serverInfo"));
    }
  }

  @Test
  void changesOfFoldersAreAskedFor() {
    assertJson(
        "{workspaceFolders: {supported: true, changeNotifications: true}}",
        capabilities.get("workspace"));
  }

  @Test
  void aWaitingEditCancelsTheAnalysisOfTheOlderText() {
    Workspace workspace = new Workspace();
    URI address = URI.createURI(uri);
    workspace.didOpen(address, 1, TEXT);
    workspace.expectEdit(address);
    assertThrows(CancellationException.class, workspace.document(address)::analysis);
    workspace.didChangeTextDocumentContent(address, 2, List.of());
    assertEquals(1, workspace.document(address).analysis().sizings().size());
  }

  /** The first text takes seconds to analyse, and the edit is sent straight after it. */
  @Test
  void anEditOvertakesTheDiagnosticsAndRequestsOfTheOlderText() throws Exception {
    String document = "{textDocument: {uri: " + quote(uri);
    String axis = "linear axis a%d { mass 900 kg  duty d  rack auto  gearbox auto  motor auto }\n";
    String slow =
        IntStream.range(0, 5000)
                .mapToObj(number -> axis.replace("%d", "" + number))
                .collect(Collectors.joining())
            + "duty d { move 5 m { speed 1 m/s  accel 0.4 s } }";
    client.tell(
        "textDocument/didOpen",
        document + ", languageId: 'axis', version: 1, text: " + quote(slow) + "}}");
    int outline = client.request("textDocument/documentSymbol", document + "}}");
    client.tell(
        "textDocument/didChange",
        document + ", version: 2}, contentChanges: [{text: 'let a = 1 m'}]}");

    assertEquals(-32801, client.response(outline).getAsJsonObject("error").get("code").getAsInt());
    assertEquals(List.of(), client.diagnostics(uri));
  }

  @Test
  void openingAnotherFileCancelsNoRequest() throws Exception {
    String document = "{textDocument: {uri: " + quote(uri);
    client.tell(
        "textDocument/didOpen",
        document + ", languageId: 'axis', version: 1, text: " + quote(TEXT) + "}}");
    int outline = client.request("textDocument/documentSymbol", document + "}}");
    open("untitled:Untitled-1", "let a = 1 m");
    assertEquals(2, client.response(outline).getAsJsonArray("result").size());
  }

  @Test
  void aPositionBeyondTheTextMeansItsEnd() throws Exception {
    open(uri, "let a = 2 m");
    client.tell(
        "textDocument/didChange",
        "{textDocument: {uri: %s, version: 7}, contentChanges: [{range: %s, text: ' + 1 kg'}]}"
            .formatted(quote(uri), range(3, 40, 50)));
    assertEquals("wrong_dimension", client.diagnostics(uri).get(0).get("code").getAsString());
  }

  @Test
  void textsWithNoFileOrALooseAddressAreServed() throws Exception {
    assertTrue(open("untitled:Untitled-1", "let a = 1,5 m").toString().contains("decimal_comma"));
    assertEquals(List.of(), open(uri.replace("%20", " "), TEXT));
    assertTrue(
        client
            .result(
                "textDocument/hover",
                "{textDocument: {uri: 'file:///closed.axis'}, " + at(0, 0) + "}")
            .isJsonNull());
  }
}
