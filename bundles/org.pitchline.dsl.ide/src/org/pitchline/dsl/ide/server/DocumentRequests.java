package org.pitchline.dsl.ide.server;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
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
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.ide.completion.Completion;
import org.pitchline.dsl.ide.navigation.FileEdits;
import org.pitchline.dsl.ide.navigation.SourcePlace;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** Answers the editor's requests about one document from the {@link LanguageServices}. */
final class DocumentRequests implements TextDocumentService {
  /** Works out an answer about an open document. */
  @FunctionalInterface
  private interface Request<T> {
    T answer(Document document) throws Refusal;
  }

  private final Documents documents;
  private final Publisher publisher;
  private final Worker worker;
  private Abilities editor = Abilities.of(null);

  DocumentRequests(Documents documents, Publisher publisher, Worker worker) {
    this.documents = documents;
    this.publisher = publisher;
    this.worker = worker;
  }

  void adaptTo(Abilities abilities) {
    editor = abilities;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    change(
        () -> {
          documents.open(params.getTextDocument());
          publisher.forget(params.getTextDocument().getUri());
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    int version = Objects.requireNonNullElse(id.getVersion(), 0);
    documents.editWaits(id.getUri(), 1);
    change(
        () -> {
          documents.editWaits(id.getUri(), -1);
          documents
              .find(id.getUri())
              .ifPresent(open -> open.edit(params.getContentChanges(), version));
          documents.changed(id.getUri());
        });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    change(
        () ->
            documents.find(params.getTextDocument().getUri()).ifPresent(Document::compareWithDisk));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    change(() -> documents.close(params.getTextDocument().getUri()));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return about(
        params.getTextDocument(),
        document -> {
          SourceText source = document.source();
          int caret = offset(document, params);
          List<Completion> found =
              documents.services().complete(source.file(), source.text(), caret);
          return Either.forRight(Translation.completions(source, caret, found, editor));
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return about(
        params.getTextDocument(),
        document ->
            documents
                .services()
                .hover(document.analysis(), offset(document, params))
                .map(
                    hover ->
                        new Hover(
                            Translation.markup(hover.markdown(), editor.markdownInHover()),
                            Positions.range(document.source(), hover.region())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return about(
        params.getTextDocument(),
        document ->
            documents
                .services()
                .fixes(document.analysis(), Positions.region(document.source(), params.getRange()))
                .stream()
                .map(fix -> Either.<Command, CodeAction>forRight(Translation.action(document, fix)))
                .toList());
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return about(
        params.getTextDocument(),
        document ->
            Either.forLeft(
                documents
                    .services()
                    .definition(document.analysis(), offset(document, params))
                    .stream()
                    .map(this::location)
                    .toList()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return about(
        params.getTextDocument(),
        document -> {
          Region name =
              documents.services().renameTarget(document.analysis(), offset(document, params));
          return Either3.forFirst(Positions.range(document.source(), name));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return about(
        params.getTextDocument(),
        document -> {
          Set<Path> others = documents.neighbours(document.source().file());
          Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
          for (FileEdits file :
              documents
                  .services()
                  .rename(
                      document.analysis(), offset(document, params), params.getNewName(), others)) {
            changes.put(
                documents.uri(file.source().file()),
                Translation.edits(file.source(), file.edits()));
          }
          return new WorkspaceEdit(changes);
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return about(
        params.getTextDocument(),
        document ->
            documents.services().outline(document.analysis()).stream()
                .map(
                    symbol ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Translation.symbol(document.source(), symbol)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return about(
        params.getTextDocument(),
        document ->
            LanguageServices.folding(document.source().text()).stream()
                .map(fold -> Translation.fold(document.source(), fold))
                .filter(range -> range.getEndLine() > range.getStartLine())
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return about(
        params.getTextDocument(),
        document -> {
          try {
            return Translation.edits(
                document.source(), LanguageServices.format(document.source().text()));
          } catch (Refusal alreadyUnderlined) {
            // An error here would interrupt every format-on-save of an unfinished text.
            return List.of();
          }
        });
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return about(params.getTextDocument(), document -> Colours.of(document.source()));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return about(
        params.getTextDocument(),
        document -> {
          Region shown = Positions.region(document.source(), params.getRange());
          return verdicts(document)
              .map(verdict -> Translation.hint(document.source(), verdict))
              .filter(
                  hint -> shown.touches(Positions.offset(document.source(), hint.getPosition())))
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return about(
        params.getTextDocument(),
        document ->
            verdicts(document)
                .map(verdict -> Translation.lens(document.source(), verdict))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() != null && params.getContext().isIncludeDeclaration();
    return about(
        params.getTextDocument(),
        document -> {
          Set<Path> others = documents.neighbours(document.source().file());
          return documents
              .services()
              .references(document.analysis(), offset(document, params), withDeclaration, others)
              .stream()
              .map(this::location)
              .toList();
        });
  }

  private Location location(SourcePlace place) {
    return new Location(
        documents.uri(place.file()), Positions.range(place.source(), place.region()));
  }

  private Stream<InlineVerdict> verdicts(Document document) {
    return document.isGarbled()
        ? Stream.empty()
        : documents.services().verdicts(document.analysis()).stream();
  }

  private void change(Runnable change) {
    worker.run(
        () -> {
          change.run();
          publisher.publishSoon();
        });
  }

  /** The answer about a document that is not open is null, as the protocol allows for each. */
  private <T> CompletableFuture<T> about(TextDocumentIdentifier id, Request<T> request) {
    return worker.answer(
        () -> {
          Optional<Document> document = documents.find(id.getUri());
          return document.isEmpty() ? null : request.answer(document.get());
        });
  }

  private static int offset(Document document, TextDocumentPositionParams params) {
    return Positions.offset(document.source(), params.getPosition());
  }
}
