package org.pitchline.dsl.ide.server;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What the editor says that it can do, as far as it changes the answers. */
record Abilities(
    boolean snippets,
    boolean inlayHints,
    boolean preparesRename,
    boolean refreshesHints,
    boolean refreshesLenses) {
  static Abilities of(ClientCapabilities capabilities) {
    Optional<TextDocumentClientCapabilities> text =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
    return new Abilities(
        text.map(t -> t.getCompletion())
            .map(c -> c.getCompletionItem())
            .map(i -> i.getSnippetSupport())
            .orElse(false),
        text.map(t -> t.getInlayHint()).isPresent(),
        text.map(t -> t.getRename()).map(r -> r.getPrepareSupport()).orElse(false),
        workspace.map(w -> w.getInlayHint()).map(h -> h.getRefreshSupport()).orElse(false),
        workspace.map(w -> w.getCodeLens()).map(l -> l.getRefreshSupport()).orElse(false));
  }
}
