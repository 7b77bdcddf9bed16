package org.pitchline.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.pitchline.dsl.diagnostic.InternalFaults;

/** Serves the axis language to one editor, from its {@code initialize} to its {@code exit}. */
public final class AxisServer implements LanguageServer {
  private final Worker worker = new Worker();
  private final Documents documents = new Documents();
  private final Publisher publisher = new Publisher(documents, worker);
  private final DocumentRequests requests = new DocumentRequests(documents, publisher, worker);
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private AxisServer() {}

  /**
   * Speaks the protocol on two streams until the editor leaves.
   *
   * @param log where the caller writes internal faults; the editor is told of it at the first
   * @return the exit status: 0 if the editor asked for a shutdown first, otherwise 1
   */
  public static int serve(InputStream in, OutputStream out, Path log) {
    AxisServer server = new AxisServer();
    ExecutorService reader = Executors.newCachedThreadPool(Worker.daemon("Pitchline protocol"));
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .setExceptionHandler(AxisServer::errorOf)
            .create();
    server.publisher.connect(launcher.getRemoteProxy());
    FaultNotice notice = FaultNotice.install(launcher.getRemoteProxy(), log);
    Future<Void> listening = launcher.startListening();
    reader.execute(() -> server.endWith(listening));
    server.ended.join();
    server.worker.finish();
    reader.shutdown();
    notice.close();
    return server.shutDown ? 0 : 1;
  }

  /** The protocol's interfaces throw for each request that this server does not offer. */
  private static ResponseError errorOf(Throwable fault) {
    if (fault instanceof UnsupportedOperationException) {
      return new ResponseError(
          ResponseErrorCode.MethodNotFound, "Pitchline does not offer this.", null);
    }
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof ResponseErrorException answer) {
        return answer.getResponseError();
      }
    }
    String message = "Pitchline failed on a request through a fault of its own.";
    InternalFaults.log(message, fault);
    return new ResponseError(ResponseErrorCode.InternalError, message, null);
  }

  private void endWith(Future<Void> listening) {
    try {
      listening.get();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException broken) {
      InternalFaults.log("The language server lost its editor.", broken);
    }
    exit();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    worker.open();
    publisher.watchFiles();
    return worker.answer(
        () -> {
          Abilities editor = Abilities.of(params.getCapabilities());
          folders(params).forEach(documents::addFolder);
          requests.adaptTo(editor);
          publisher.adaptTo(editor);
          return new InitializeResult(capabilities(editor), new ServerInfo("Pitchline"));
        });
  }

  /** Editors with a single root may send nothing but that. */
  private static Stream<String> folders(InitializeParams params) {
    return params.getWorkspaceFolders() == null
        ? Stream.ofNullable(params.getRootUri())
        : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
  }

  private static ServerCapabilities capabilities(Abilities editor) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
    offered.setHoverProvider(true);
    offered.setCodeActionProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    offered.setRenameProvider(
        editor.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
    offered.setInlayHintProvider(true);
    if (!editor.inlayHints()) {
      offered.setCodeLensProvider(new CodeLensOptions(false));
    }
    return offered;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    CompletableFuture<Object> done = worker.answer(() -> null);
    worker.close();
    return done;
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace, at any level.
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    // The server reports no progress.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceEvents(documents, publisher, worker);
  }
}
