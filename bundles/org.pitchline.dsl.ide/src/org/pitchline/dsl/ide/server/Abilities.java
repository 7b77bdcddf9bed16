package org.pitchline.dsl.ide.server;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the editor says that it can do, as far as it changes the answers. */
record Abilities(
    boolean snippets,
    boolean inlayHints,
    boolean preparesRename,
    boolean refreshesHints,
    boolean refreshesLenses,
    boolean markdownInHover,
    boolean markdownInCompletion) {
  static Abilities of(ClientCapabilities capabilities) {
    Optional<TextDocumentClientCapabilities> text =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
    var item = text.map(t -> t.getCompletion()).map(c -> c.getCompletionItem());
    return new Abilities(
        item.map(i -> i.getSnippetSupport()).orElse(false),
        text.map(t -> t.getInlayHint()).isPresent(),
        text.map(t -> t.getRename()).map(r -> r.getPrepareSupport()).orElse(false),
        workspace.map(w -> w.getInlayHint()).map(h -> h.getRefreshSupport()).orElse(false),
        workspace.map(w -> w.getCodeLens()).map(l -> l.getRefreshSupport()).orElse(false),
        hasMarkdown(text.map(t -> t.getHover()).map(h -> h.getContentFormat())),
        hasMarkdown(item.map(i -> i.getDocumentationFormat())));
  }

  /** Turns what Xtext's server offers into what ours does. */
  ServerCapabilities offer(ServerCapabilities offered) {
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    var folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    offered.getCompletionProvider().setTriggerCharacters(List.of(".", "\""));
    offered.setCodeActionProvider(true);
    offered.setRenameProvider(
        preparesRename ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    offered.setFoldingRangeProvider(true);
    offered.setInlayHintProvider(true);
    offered.setCodeLensProvider(inlayHints ? null : new CodeLensOptions(false));
    offered.setWorkspaceSymbolProvider(false);
    offered.setDocumentRangeFormattingProvider(false);
    offered.setSignatureHelpProvider(null);
    offered.setExecuteCommandProvider(null);
    return offered;
  }

  private static boolean hasMarkdown(Optional<List<String>> formats) {
    return formats.orElse(List.of()).contains(MarkupKind.MARKDOWN);
  }
}
