package org.pitchline.dsl.ide.server;

import com.google.common.collect.Lists;
import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.ide.completion.Completion;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.dsl.ide.navigation.FileEdits;
import org.pitchline.dsl.ide.navigation.SourcePlace;
import org.pitchline.dsl.ide.text.Positions;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/**
 * Xtext's language server. Colours, folds and highlights come from its own services, and what needs
 * the figures of an axis from the {@link LanguageServices}.
 */
final class Requests extends LanguageServerImpl {
  @Inject private Workspace workspace;
  @Inject private Worker worker;
  private final CompletableFuture<Void> exited = new CompletableFuture<>();
  private volatile boolean shutDown;
  private volatile Abilities editor = Abilities.of(null);
  private Publisher publisher;

  @Override
  public void connect(LanguageClient client) {
    super.connect(client);
    publisher = new Publisher(workspace, worker, client, () -> editor);
    workspace.addBuildListener(changes -> publisher.publishSoon());
    worker.everySecond(workspace::pollDisk);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    worker.open();
    editor = Abilities.of(params.getCapabilities());
    var info = new ServerInfo("Pitchline");
    return super.initialize(params)
        .thenApply(it -> new InitializeResult(it.getCapabilities(), info));
  }

  /** Xtext would fail on an editor that names neither folders nor a root. */
  @Override
  protected boolean clientSupportsWorkspaceFolders() {
    InitializeParams params = getLanguageServerAccess().getInitializeParams();
    return params.getWorkspaceFolders() != null || params.getRootUri() == null;
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    return editor.offer(super.createServerCapabilities(params));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    CompletableFuture<Object> done = worker.runRead(cancel -> null);
    worker.shutdown();
    return done;
  }

  @Override
  public void exit() {
    exited.complete(null);
  }

  /** Waits for the end, answers what was asked before it, and tells whether it was announced. */
  boolean awaitExit() {
    exited.join();
    worker.finish();
    return shutDown;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    worker.run(() -> publisher.forget(params.getTextDocument().getUri()));
    super.didOpen(params);
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    workspace.expectEdit(getURI(params.getTextDocument()));
    super.didChange(params);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    worker.run(() -> document(params.getTextDocument()).compareWithDisk());
    worker.run(publisher::publishSoon);
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator cancel, CompletionParams params) {
    SourceText source = document(params.getTextDocument()).source;
    List<Completion> found =
        workspace.services.complete(source.file(), source.text(), caret(params));
    return Either.forRight(Translation.completions(source, caret(params), found, editor));
  }

  @Override
  protected Hover hover(HoverParams params, CancelIndicator cancel) {
    Analysis analysis = analysis(params.getTextDocument());
    return workspace
        .services
        .hover(analysis, caret(params))
        .map(hover -> Translation.hover(analysis.source(), hover, editor))
        .orElse(null);
  }

  @Override
  protected List<Either<Command, CodeAction>> codeAction(
      CodeActionParams params, CancelIndicator cancel) {
    OpenDocument document = document(params.getTextDocument());
    Region selection = Positions.region(document.source, params.getRange());
    List<QuickFix> fixes = workspace.services.fixes(document.analysis(), selection);
    return Lists.transform(fixes, fix -> Either.forRight(Translation.action(document, fix)));
  }

  @Override
  protected List<Location> definition(CancelIndicator cancel, DefinitionParams params) {
    Analysis analysis = analysis(params.getTextDocument());
    return locations(workspace.services.definition(analysis, caret(params)).stream().toList());
  }

  @Override
  protected List<Location> references(ReferenceParams params, CancelIndicator cancel) {
    Analysis analysis = analysis(params.getTextDocument());
    boolean all = params.getContext() != null && params.getContext().isIncludeDeclaration();
    Set<Path> others = workspace.neighbours(analysis.source().file());
    return locations(workspace.services.references(analysis, caret(params), all, others));
  }

  @Override
  protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameParams params, CancelIndicator cancel) {
    Analysis analysis = analysis(params.getTextDocument());
    try {
      Region name = workspace.services.renameTarget(analysis, caret(params));
      return Either3.forFirst(Positions.range(analysis.source(), name));
    } catch (Refusal refusal) {
      throw Worker.error(ResponseErrorCode.RequestFailed, refusal.getMessage());
    }
  }

  @Override
  protected WorkspaceEdit rename(RenameParams params, CancelIndicator cancel) {
    Analysis analysis = analysis(params.getTextDocument());
    Set<Path> others = workspace.neighbours(analysis.source().file());
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    try {
      for (FileEdits file :
          workspace.services.rename(analysis, caret(params), params.getNewName(), others)) {
        changes.put(
            workspace.address(file.source().file()),
            Translation.edits(file.source(), file.edits()));
      }
    } catch (Refusal refusal) {
      throw Worker.error(ResponseErrorCode.RequestFailed, refusal.getMessage());
    }
    return new WorkspaceEdit(changes);
  }

  @Override
  protected List<DocumentSymbol> documentSymbol(
      DocumentSymbolParams params, CancelIndicator cancel) {
    return workspace.services.outline(analysis(params.getTextDocument()));
  }

  @Override
  protected List<TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
    SourceText source = document(params.getTextDocument()).source;
    try {
      return Translation.edits(source, LanguageServices.format(source.text()));
    } catch (Refusal alreadyUnderlined) {
      return List.of(); // an error would interrupt every format-on-save of an unfinished text
    }
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return worker.runRead(
        cancel -> {
          OpenDocument document = document(params.getTextDocument());
          Region shown = Positions.region(document.source, params.getRange());
          return Translation.hints(document.source, verdicts(document), shown);
        });
  }

  @Override
  protected List<CodeLens> codeLens(CodeLensParams params, CancelIndicator cancel) {
    OpenDocument document = document(params.getTextDocument());
    return Lists.transform(
        verdicts(document), verdict -> Translation.lens(document.source, verdict));
  }

  @Override
  protected List<WorkspaceSymbol> symbol(WorkspaceSymbolParams params, CancelIndicator cancel) {
    throw Worker.error(ResponseErrorCode.MethodNotFound, AxisServer.NOT_OFFERED);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace, at any level.
  }

  private List<Location> locations(List<SourcePlace> places) {
    return places.stream()
        .map(
            at ->
                new Location(
                    workspace.address(at.file()), Positions.range(at.source(), at.region())))
        .toList();
  }

  private List<InlineVerdict> verdicts(OpenDocument document) {
    return document.isGarbled() ? List.of() : workspace.services.verdicts(document.analysis());
  }

  private OpenDocument document(TextDocumentIdentifier id) {
    return workspace.document(getURI(id));
  }

  private Analysis analysis(TextDocumentIdentifier id) {
    return document(id).analysis();
  }

  private int caret(TextDocumentPositionParams params) {
    return document(params.getTextDocument()).getOffSet(params.getPosition());
  }
}
