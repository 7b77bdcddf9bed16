package org.pitchline.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.dsl.ide.server.Client.quote;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the server answers, through its protocol. */
class AxisServerTest extends ServedEditor {
  @Test
  void anEditIsCheckedAndFixedWithoutSaving() throws Exception {
    assertEquals(List.of(), open(uri, TEXT));
    client.tell(
        "textDocument/didChange",
        "{textDocument: {uri: "
            + quote(uri)
            + ", version: 2}, contentChanges: [{range: "
            + range(2, 18, 18)
            + ", text: ' + 100 kg'}]}");
    JsonObject overload =
        client.diagnostics(uri).stream()
            .filter(one -> one.get("severity").getAsInt() == 1)
            .findFirst()
            .orElseThrow();
    assertEquals("peak_force", overload.get("code").getAsString());
    assertEquals(
        4, overload.getAsJsonObject("range").getAsJsonObject("start").get("line").getAsInt());
    JsonObject action =
        first(
            about(
                "codeAction", "range: " + overload.get("range") + ", context: {diagnostics: []}"));
    assertJson(
        "[{range: " + range(4, 7, 20) + ", newText: 'Kamo.CRA2010A'}]",
        action.getAsJsonObject("edit").getAsJsonObject("changes").get(uri));
    client.tell("textDocument/didClose", "{textDocument: {uri: " + quote(uri) + "}}");
    assertEquals(List.of(), client.diagnostics(uri));
  }

  @Test
  void completionHoverAndVerdictGiveTheAxissFigures() throws Exception {
    open(uri, TEXT);
    JsonObject rack = first(about("completion", at(4, 18)).getAsJsonObject().get("items"));
    assertJson("{range: " + range(4, 7, 20) + ", newText: 'Kamo.CRA1610A'}", rack.get("textEdit"));
    assertTrue(rack.get("detail").getAsString().startsWith("78 % used"));
    assertTrue(about("completion", at(6, 0)).toString().contains("import \\\"$0\\\""));
    JsonObject hover = about("hover", at(2, 17)).getAsJsonObject();
    assertJson(range(2, 16, 18), hover.get("range"));
    assertTrue(hover.toString().contains("300 kg"), hover::toString);
    assertJson(
        "[{position: {line: 1, character: 16}, label: '78 % of peak, life 21 259 h, 6 pieces', paddingLeft: true}]",
        about(
            "inlayHint", "range: {start: {line: 0, character: 0}, end: {line: 99, character: 0}}"));
    assertFalse(capabilities.has("codeLensProvider"), "one verdict is enough");
    assertTrue(about("codeLens", "").toString().contains("78 % of peak"));
  }

  @Test
  void namesAreFoundAndRenamedAcrossFiles() throws Exception {
    open(uri, TEXT);
    String library = quote(loads.toUri().toString());
    assertJson(
        "[{uri: " + library + ", range: " + range(0, 4, 6) + "}]", about("definition", at(2, 17)));
    assertJson(range(2, 16, 18), about("prepareRename", at(2, 17)));
    assertJson(
        "{changes: {"
            + quote(uri)
            + ": [{range: "
            + range(2, 16, 18)
            + ", newText: '重量'}], "
            + library
            + ": [{range: "
            + range(0, 4, 6)
            + ", newText: '重量'}]}}",
        about("rename", at(2, 17) + ", newName: '重量'"));
    JsonObject refused =
        client.ask(
            "textDocument/rename",
            "{textDocument: {uri: " + quote(uri) + "}, " + at(2, 17) + ", newName: 'kg'}");
    assertTrue(refused.getAsJsonObject("error").get("message").getAsString().contains("is a unit"));
  }

  @Test
  void structureIsGivenInLinesAndUtf16Columns() throws Exception {
    open(uri, TEXT.replace("  rack ", "  rack   "));
    JsonObject axis = about("documentSymbol", "").getAsJsonArray().get(1).getAsJsonObject();
    assertEquals("龍門", axis.get("name").getAsString());
    assertJson(range(1, 12, 14), axis.get("selectionRange"));
    assertJson("[{startLine: 1, endLine: 4}]", about("foldingRange", ""));
    assertJson(
        "[{range: " + range(4, 6, 9) + ", newText: ' '}]",
        about("formatting", "options: {tabSize: 2, insertSpaces: true}"));
    assertTrue(
        about("semanticTokens/full", "")
            .toString()
            .startsWith("{\"data\":[0,0,6,0,0,0,7,19,7,0,1,0,6,0,0,"));
  }

  @Test
  void aChangedImportUpdatesItsUsers() throws Exception {
    open(uri, TEXT);
    String library = loads.toUri().toString();
    open(library, "let 負載 = 400 kg");
    assertTrue(
        client.diagnostics(uri).toString().contains("peak_force"), "the unsaved text counts");
    client.tell("textDocument/didClose", "{textDocument: {uri: " + quote(library) + "}}");
    assertEquals(List.of(), client.diagnostics(uri));
    Files.writeString(loads, "let 負載 = 400.0 kg\r\n");
    assertTrue(client.diagnostics(uri).toString().contains("peak_force"), "the disk is watched");
  }

  @Test
  void aTraceThatAppearsUpdatesItsUsers() throws Exception {
    assertTrue(
        open(uri, TEXT.replaceAll("duty .*", "duty { trace \"run 1.csv\" }"))
            .toString()
            .contains("does not exist"));
    Path written =
        Files.writeString(
            folder.resolve("new.csv"), "Time [s];LinearVelocity [m/s]\n0;0\n0.1;1\n1;1\n1.1;0\n");
    Files.move(written, folder.resolve("run 1.csv"));
    assertTrue(client.diagnostics(uri).toString().contains("peak_force"));
  }

  @ParameterizedTest
  @CsvSource({
    "Big5, UTF-8, Big5",
    "GBK, ISO-8859-1, GBK",
    "Shift_JIS, windows-1252, Shift-JIS",
    "UTF-8, windows-1252, UTF-8",
    "UTF-16LE, UTF-8, UTF-16LE"
  })
  void aWronglyDecodedFileIsToldItsEncoding(String saved, String opened, String label)
      throws Exception {
    byte[] bytes = "let 水平移用的重量 = 300 kg\r\n".getBytes(Charset.forName(saved));
    Files.write(loads, bytes);
    List<JsonObject> diagnostics =
        open(loads.toUri().toString(), new String(bytes, Charset.forName(opened)));
    assertEquals(1, diagnostics.size(), diagnostics::toString);
    assertEquals("encoding", diagnostics.get(0).get("code").getAsString());
    assertTrue(
        diagnostics.get(0).get("message").getAsString().contains(label), diagnostics::toString);
  }

  @Test
  void referencesAreFoundAcrossFiles() throws Exception {
    open(uri, TEXT);
    String use = "{uri: " + quote(uri) + ", range: " + range(2, 16, 18) + "}";
    String name = "{uri: " + quote(loads.toUri().toString()) + ", range: " + range(0, 4, 6) + "}";
    assertJson(
        "[" + use + "]", about("references", at(2, 17) + ", context: {includeDeclaration: false}"));
    assertJson(
        "[" + use + ", " + name + "]",
        about("references", at(2, 17) + ", context: {includeDeclaration: true}"));
  }

  @Test
  void theUsesOfANameAreHighlighted() throws Exception {
    open(uri, "let a = 2 m\r\nlet b = a * a");
    assertJson(
        "[{range: %s, kind: 3}, {range: %s, kind: 2}, {range: %s, kind: 2}]"
            .formatted(range(0, 4, 5), range(1, 8, 9), range(1, 12, 13)),
        about("documentHighlight", at(1, 8)));
    assertJson("[]", about("documentHighlight", at(0, 8)));
  }

  @Test
  void aCommentIsColouredLineByLine() throws Exception {
    open(uri, "/* a\r\n\r\n bc */");
    assertJson("{data: [0, 0, 4, 8, 0, 2, 0, 6, 8, 0]}", about("semanticTokens/full", ""));
  }

  @Test
  void anEditorThatAsksForNoMarkdownGetsPlainText() throws Exception {
    open(uri, TEXT);
    JsonObject hover = about("hover", at(2, 17)).getAsJsonObject().getAsJsonObject("contents");
    assertEquals("plaintext", hover.get("kind").getAsString());
    assertTrue(
        hover.get("value").getAsString().startsWith("負載 = 300 kg\n\nlet 負載"), hover::toString);
  }

  @Test
  void aPartThatIsFoundByItsMiddlePassesTheEditorsOwnFilter() throws Exception {
    open(uri, TEXT.replace("Kamo.CRA1610A", "1610"));
    JsonObject part = first(about("completion", at(4, 11)).getAsJsonObject().get("items"));
    assertEquals("Kamo.CRA1610A", part.get("label").getAsString());
    assertEquals("1610", part.get("filterText").getAsString());
  }

  @Test
  void aRenameReachesTheImportersInTheRoot() throws Exception {
    Path far = Files.createDirectory(folder.resolveSibling("other")).resolve("lift.axis");
    Files.writeString(far, "import \"../my machines/shared loads.axis\" let b = 負載");
    client.close();
    client = new Client();
    client.result(
        "initialize",
        "{capabilities: {}, rootUri: " + quote(folder.getParent().toUri().toString()) + "}");
    open(uri, TEXT);
    JsonObject changes =
        about("rename", at(2, 17) + ", newName: 'load'")
            .getAsJsonObject()
            .getAsJsonObject("changes");
    assertEquals(Set.of(uri, loads.toUri().toString(), far.toUri().toString()), changes.keySet());
  }
}
