package org.pitchline.dsl.ide.server;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.net.PercentEscaper;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.Tuples;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;

/**
 * The open documents, which count in place of their files on the disk. There are no projects and no
 * index: a spec may lie anywhere, and is analysed with just the files that it names.
 */
@Singleton
final class Workspace extends WorkspaceManager {
  /** Some editors leave spaces, brackets and Chinese characters in an address as they are. */
  private static final PercentEscaper ESCAPER = new PercentEscaper("%-._~!$&'()*+,;=:@/?#", false);

  private final Map<Path, OpenDocument> open = new LinkedHashMap<>();
  private final Multiset<URI> waitingEdits = ConcurrentHashMultiset.create();
  private final Analyzer analyzer = new Analyzer();
  private final Sources texts = file -> at(file).map(Document::getContents);
  final LanguageServices services = new LanguageServices(analyzer, texts);

  @Override
  protected void refreshWorkspaceConfig(CancelIndicator cancel) {
    // The folders only say where to look for the files that import a name.
  }

  @Override
  public Buildable didOpen(URI uri, Integer version, String text) {
    OpenDocument document = create(uri, version, text);
    document.compareWithDisk();
    open.put(path(uri), document);
    return didChangeFiles(List.of(uri), List.of());
  }

  /** Notes, on any thread, an edit that has arrived. It cancels the analysis until it is made. */
  void expectEdit(URI uri) {
    waitingEdits.add(uri);
  }

  @Override
  public Buildable didChangeTextDocumentContent(
      URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
    waitingEdits.remove(uri);
    changes.forEach(
        change -> open.computeIfPresent(path(uri), (file, old) -> old.edited(change, version)));
    return didChangeFiles(List.of(uri), List.of());
  }

  @Override
  public Buildable didClose(URI uri) {
    open.remove(path(uri));
    return didChangeFiles(List.of(uri), List.of());
  }

  @Override
  public Buildable didChangeFiles(List<URI> dirty, List<URI> deleted) {
    changed(Stream.concat(dirty.stream(), deleted.stream()).map(Workspace::path).toList());
    return Buildable.NO_BUILD;
  }

  /** Looks at the imports and the traces, which editors do not watch outside their workspace. */
  void pollDisk() {
    List<Path> stale = open.values().stream().flatMap(OpenDocument::staleFiles).toList();
    if (!stale.isEmpty()) {
      changed(stale);
    }
  }

  private void changed(List<Path> files) {
    open.values().forEach(document -> files.forEach(document::changed));
    afterBuild(List.of());
  }

  @Override
  public Pair<Document, XtextResource> read(URI uri) {
    OpenDocument document = document(uri);
    return Tuples.pair(document, document.tree(texts).resource());
  }

  /** A document that is not open is answered as an empty one. */
  OpenDocument document(URI uri) {
    return at(path(uri)).orElseGet(() -> create(uri, 0, ""));
  }

  Optional<OpenDocument> at(Path file) {
    return Optional.ofNullable(open.get(file.toAbsolutePath().normalize()));
  }

  Collection<OpenDocument> documents() {
    return open.values();
  }

  /** The editor's own spelling of a file's address if it is open, because editors compare them. */
  String address(Path file) {
    return at(file)
        .map(document -> document.uri)
        .orElseGet(() -> file.toAbsolutePath().normalize().toUri().toString());
  }

  /** The specs that may import a file: those that are open, in the workspace, or beside it. */
  Set<Path> neighbours(Path file) {
    List<Path> folders =
        getWorkspaceFolders().stream().map(folder -> path(URI.createURI(folder.getUri()))).toList();
    Set<Path> specs = new LinkedHashSet<>(open.keySet());
    folders.forEach(folder -> specs.addAll(SpecFiles.under(folder)));
    if (folders.stream().noneMatch(file::startsWith)) {
      specs.addAll(SpecFiles.under(file.getParent()));
    }
    return specs;
  }

  private OpenDocument create(URI uri, Integer version, String text) {
    BooleanSupplier overtaken = () -> waitingEdits.contains(uri);
    return new OpenDocument(
        uri.toString(),
        new SourceText(path(uri), text),
        version,
        source -> analyzer.analyze(source.file(), source.text(), texts, overtaken));
  }

  /** A text that has no file yet is taken to be in the working folder. */
  private static Path path(URI uri) {
    Path unsaved = Path.of("unsaved-" + Integer.toHexString(uri.hashCode()) + ".axis");
    try {
      var address = java.net.URI.create(ESCAPER.escape(uri.toString()));
      return ("file".equalsIgnoreCase(uri.scheme()) ? Path.of(address) : unsaved)
          .toAbsolutePath()
          .normalize();
    } catch (IllegalArgumentException notLocal) {
      return unsaved.toAbsolutePath();
    }
  }
}
