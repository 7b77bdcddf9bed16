package org.pitchline.dsl.ide.server;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Keeps the editor's diagnostics and verdicts in step with the texts and the files they use. */
final class Publisher {
  private final Workspace workspace;
  private final Worker worker;
  private final LanguageClient client;
  private final Supplier<Abilities> abilities;
  private Map<String, PublishDiagnosticsParams> published = new HashMap<>();
  private boolean due;

  Publisher(
      Workspace workspace, Worker worker, LanguageClient client, Supplier<Abilities> abilities) {
    this.workspace = workspace;
    this.worker = worker;
    this.client = client;
    this.abilities = abilities;
  }

  /** Publishes after the messages that are waiting, so that a burst of typing is analysed once. */
  void publishSoon() {
    if (!due) {
      due = true;
      worker.run(this::publish);
    }
  }

  /** Sends a file's diagnostics again even if they are the same, as is expected on opening. */
  void forget(String uri) {
    published.remove(uri);
  }

  private void publish() {
    due = false;
    Map<String, PublishDiagnosticsParams> now = gather();
    Sets.difference(published.keySet(), now.keySet())
        .forEach(uri -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    now.values().stream()
        .filter(one -> !one.equals(published.get(one.getUri())))
        .forEach(client::publishDiagnostics);
    published = now;
    Abilities editor = abilities.get();
    if (editor.inlayHints() && editor.refreshesHints()) {
      client.refreshInlayHints();
    } else if (!editor.inlayHints() && editor.refreshesLenses()) {
      client.refreshCodeLenses();
    }
  }

  /** An open file speaks for itself; faults in an import that is not open go under its address. */
  private Map<String, PublishDiagnosticsParams> gather() {
    Map<String, PublishDiagnosticsParams> all = new LinkedHashMap<>();
    for (OpenDocument document : workspace.documents()) {
      List<Diagnostic> own = new ArrayList<>();
      all.put(document.uri, new PublishDiagnosticsParams(document.uri, own, document.getVersion()));
      for (var found : document.diagnostics().toList()) {
        Diagnostic translated = Translation.diagnostic(found);
        if (workspace.at(found.file()).isEmpty()) {
          String uri = workspace.address(found.file());
          all.putIfAbsent(uri, new PublishDiagnosticsParams(uri, new ArrayList<>()));
          if (!all.get(uri).getDiagnostics().contains(translated)) {
            all.get(uri).getDiagnostics().add(translated);
          }
        } else if (found.file().equals(document.source.file())) {
          own.add(translated);
        }
      }
    }
    return all;
  }
}
