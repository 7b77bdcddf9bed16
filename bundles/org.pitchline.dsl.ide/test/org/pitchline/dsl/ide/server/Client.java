package org.pitchline.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** An editor that speaks to the server in raw JSON, with none of the server's own protocol code. */
final class Client implements AutoCloseable {
  static final Path LOG = Path.of("pitchline.log");

  private static final int PATIENCE_SECONDS = 60;

  private final BlockingQueue<JsonObject> received = new LinkedBlockingQueue<>();
  private final List<JsonObject> skipped = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final OutputStream toServer;
  private final InputStream fromClient;
  private final Future<Integer> status;
  private int lastId;

  Client() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    fromClient = Channels.newInputStream(up.source());
    status =
        threads.submit(
            () -> {
              try (OutputStream out = Channels.newOutputStream(down.sink())) {
                return AxisServer.serve(fromClient, out, LOG);
              }
            });
    threads.submit(
        () -> {
          try (InputStream in = Channels.newInputStream(down.source())) {
            return listen(in);
          }
        });
  }

  /** A text as a JSON string. */
  static String quote(String text) {
    return new JsonPrimitive(text).toString();
  }

  /** Sends a request, whose parameters are lenient JSON, and returns the whole response. */
  JsonObject ask(String method, String params) throws IOException, InterruptedException {
    return response(request(method, params));
  }

  /** Sends a request without waiting for its response, and returns its number. */
  int request(String method, String params) throws IOException {
    JsonObject message = message(method, params);
    message.addProperty("id", ++lastId);
    send(message);
    return lastId;
  }

  JsonObject response(int id) throws InterruptedException {
    return await(one -> !one.has("method") && one.get("id").getAsInt() == id);
  }

  JsonElement result(String method, String params) throws IOException, InterruptedException {
    JsonObject response = ask(method, params);
    assertFalse(response.has("error"), response::toString);
    return response.get("result");
  }

  void tell(String method, String params) throws IOException {
    send(message(method, params));
  }

  /** The next diagnostics that the server publishes for an address. */
  List<JsonObject> diagnostics(String uri) throws InterruptedException {
    JsonObject published =
        await(
            one ->
                one.has("params")
                    && new JsonPrimitive(uri).equals(one.getAsJsonObject("params").get("uri")));
    return published.getAsJsonObject("params").getAsJsonArray("diagnostics").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** The next message that the server asks the editor to show. */
  String shownMessage() throws InterruptedException {
    return await(one -> new JsonPrimitive("window/showMessage").equals(one.get("method")))
        .getAsJsonObject("params")
        .get("message")
        .getAsString();
  }

  int status() throws Exception {
    return status.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  void hangUp() throws IOException {
    toServer.close();
  }

  @Override
  public void close() throws IOException {
    hangUp();
    threads.shutdown();
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
    while (skipped.stream().noneMatch(wanted)) {
      JsonObject next = received.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertNotNull(next, () -> "The server is silent after " + skipped);
      skipped.add(next);
    }
    JsonObject found = skipped.stream().filter(wanted).findFirst().orElseThrow();
    skipped.remove(found);
    return found;
  }

  private static JsonObject message(String method, String params) {
    return JsonParser.parseString(
            "{jsonrpc: '2.0', method: '" + method + "', params: " + params + "}")
        .getAsJsonObject();
  }

  private void send(JsonObject message) throws IOException {
    byte[] body = message.toString().getBytes(StandardCharsets.UTF_8);
    toServer.write(
        ("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    toServer.write(body);
  }

  private Void listen(InputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
        byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        received.add(
            JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject());
        header.setLength(0);
      }
    }
    return null;
  }
}
