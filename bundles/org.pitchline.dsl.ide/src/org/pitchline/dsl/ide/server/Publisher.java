package org.pitchline.dsl.ide.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Keeps the editor's diagnostics and verdicts in step with the texts and the files that they use.
 */
final class Publisher {
  private final Documents documents;
  private final Worker worker;
  private Map<String, PublishDiagnosticsParams> published = Map.of();
  private LanguageClient client;
  private Abilities editor = Abilities.of(null);
  private boolean due;

  Publisher(Documents documents, Worker worker) {
    this.documents = documents;
    this.worker = worker;
  }

  void connect(LanguageClient remote) {
    client = remote;
  }

  void adaptTo(Abilities abilities) {
    editor = abilities;
  }

  /** Starts to watch imports and traces, which editors do not do outside their workspace. */
  void watchFiles() {
    worker.everySecond(
        () -> {
          for (Document document : documents.all()) {
            if (document.dropIfStale()) {
              publishSoon();
            }
          }
        });
  }

  /** Publishes after the messages that are waiting, so that a burst of typing is analysed once. */
  void publishSoon() {
    if (!due) {
      due = true;
      worker.run(this::publish);
    }
  }

  /**
   * Sends a file's diagnostics again even if they are the same, as an editor expects on opening.
   */
  void forget(String uri) {
    published = new HashMap<>(published);
    published.remove(uri);
  }

  private void publish() {
    due = false;
    Map<String, PublishDiagnosticsParams> now = gather();
    for (String uri : published.keySet()) {
      if (!now.containsKey(uri)) {
        client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
      }
    }
    now.values().stream()
        .filter(one -> !one.equals(published.get(one.getUri())))
        .forEach(client::publishDiagnostics);
    published = now;
    if (editor.inlayHints() && editor.refreshesHints()) {
      client.refreshInlayHints();
    } else if (!editor.inlayHints() && editor.refreshesLenses()) {
      client.refreshCodeLenses();
    }
  }

  /** An open file speaks for itself; faults in an import that is not open go under its address. */
  private Map<String, PublishDiagnosticsParams> gather() {
    Map<String, PublishDiagnosticsParams> all = new LinkedHashMap<>();
    for (Document document : documents.all()) {
      all.put(
          document.uri(),
          new PublishDiagnosticsParams(document.uri(), new ArrayList<>(), document.version()));
      for (var diagnostic : document.diagnostics()) {
        if (documents.at(diagnostic.file()).orElse(document) == document) {
          List<Diagnostic> list =
              all.computeIfAbsent(
                      documents.uri(diagnostic.file()),
                      uri -> new PublishDiagnosticsParams(uri, new ArrayList<>()))
                  .getDiagnostics();
          Diagnostic translated = Translation.diagnostic(diagnostic);
          if (diagnostic.file().equals(document.source().file()) || !list.contains(translated)) {
            list.add(translated);
          }
        }
      }
    }
    return all;
  }
}
