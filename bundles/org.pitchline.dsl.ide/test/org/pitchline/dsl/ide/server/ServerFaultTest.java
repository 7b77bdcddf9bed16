package org.pitchline.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitchline.dsl.diagnostic.InternalFaults;

/** A fault in the server is logged with its stack trace, and the editor is told where. */
class ServerFaultTest {
  private final Logger faults = Logger.getLogger(InternalFaults.LOGGER);
  private final List<Throwable> logged = new CopyOnWriteArrayList<>();

  @BeforeEach
  void listen() {
    faults.setUseParentHandlers(false);
    faults.setFilter(fault -> logged.add(fault.getThrown()));
  }

  @AfterEach
  void stopListening() {
    faults.setFilter(null);
    faults.setUseParentHandlers(true);
  }

  @Test
  void aFailedRequestIsLoggedAndTheServerGoesOn() throws Exception {
    String document = "{textDocument: {uri: 'untitled:a'";
    try (Client client = new Client()) {
      client.result("initialize", "{capabilities: {}}");
      client.tell(
          "textDocument/didOpen",
          document + ", languageId: 'axis', version: 1, text: 'let a = 1'}}");

      // The server relies on the position that the protocol requires.
      var error = client.ask("textDocument/hover", document + "}}").getAsJsonObject("error");

      assertEquals(-32603, error.get("code").getAsInt());
      assertEquals(1, logged.size());
      assertInstanceOf(NullPointerException.class, logged.get(0).getCause());
      assertTrue(client.shownMessage().endsWith("The stack trace is in " + Client.LOG));
      assertEquals(
          1, client.result("textDocument/documentSymbol", document + "}}").getAsJsonArray().size());
    }
  }

  @Test
  void anErrorInABackgroundTaskIsLogged() {
    var error = new StackOverflowError();
    var worker = new Worker();
    worker.run(
        () -> {
          throw error;
        });
    worker.finish();
    assertEquals(List.of(error), logged);
  }
}
