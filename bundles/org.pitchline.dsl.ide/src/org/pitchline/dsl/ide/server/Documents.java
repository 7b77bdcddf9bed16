package org.pitchline.dsl.ide.server;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.TextDocumentItem;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.ide.LanguageServices;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;

/** The open documents, which count in place of their files on the disk. */
final class Documents implements Sources {
  private final Map<Path, Document> open = new LinkedHashMap<>();
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Map<String, Integer> waitingEdits = new ConcurrentHashMap<>();
  private Analyzer analyzer;
  private LanguageServices services;

  @Override
  public Optional<String> openText(Path file) {
    return at(file).map(document -> document.source().text());
  }

  /** Made on first use, so that the answer to {@code initialize} does not wait for the parser. */
  LanguageServices services() {
    if (services == null) {
      services = new LanguageServices(analyzer(), this);
    }
    return services;
  }

  private Analyzer analyzer() {
    if (analyzer == null) {
      analyzer = new Analyzer();
    }
    return analyzer;
  }

  void addFolder(String uri) {
    folders.add(path(uri));
  }

  void removeFolder(String uri) {
    folders.remove(path(uri));
  }

  /**
   * Counts, on any thread, the edits that have arrived but are not made. One cancels an analysis.
   */
  void editWaits(String uri, int change) {
    waitingEdits.merge(uri, change, (old, more) -> old + more == 0 ? null : old + more);
  }

  void open(TextDocumentItem item) {
    Path file = path(item.getUri());
    SourceText source = new SourceText(file, item.getText());
    open.put(
        file,
        new Document(
            item.getUri(),
            source,
            item.getVersion(),
            text ->
                analyzer()
                    .analyze(
                        file, text.text(), this, () -> waitingEdits.containsKey(item.getUri()))));
    changed(item.getUri());
  }

  void close(String uri) {
    open.remove(path(uri));
    changed(uri);
  }

  /** Tells the documents that use a file that it has changed. */
  void changed(String uri) {
    Path file = path(uri);
    open.values().forEach(document -> document.changed(file));
  }

  Collection<Document> all() {
    return open.values();
  }

  Optional<Document> find(String uri) {
    return at(path(uri));
  }

  Optional<Document> at(Path file) {
    return Optional.ofNullable(open.get(file.toAbsolutePath().normalize()));
  }

  /** The editor's own spelling of a file's address if it is open, because editors compare them. */
  String uri(Path file) {
    return at(file)
        .map(Document::uri)
        .orElseGet(() -> file.toAbsolutePath().normalize().toUri().toString());
  }

  /** The specs that may import a file: those that are open, in the workspace, or beside it. */
  Set<Path> neighbours(Path file) {
    Set<Path> specs = new LinkedHashSet<>(open.keySet());
    folders.forEach(folder -> specs.addAll(SpecFiles.under(folder)));
    if (folders.stream().noneMatch(file::startsWith)) {
      specs.addAll(SpecFiles.under(file.getParent()));
    }
    return specs;
  }

  /** A text that has no file yet is taken to be in the working folder. */
  private static Path path(String uri) {
    try {
      URI address = URI.create(escaped(uri));
      if ("file".equalsIgnoreCase(address.getScheme())) {
        return Path.of(address).normalize();
      }
      return unsaved(uri);
    } catch (IllegalArgumentException notLocal) {
      return unsaved(uri);
    }
  }

  private static Path unsaved(String uri) {
    return Path.of("unsaved-" + Integer.toHexString(uri.hashCode()) + ".axis").toAbsolutePath();
  }

  /** Some editors leave spaces, brackets and Chinese characters in an address as they are. */
  private static String escaped(String uri) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : uri.getBytes(StandardCharsets.UTF_8)) {
      if (b <= ' ' || "[]{}|^`\"<>".indexOf(b) >= 0) {
        escaped.append('%').append(HexFormat.of().toHexDigits(b));
      } else {
        escaped.append((char) b);
      }
    }
    return escaped.toString();
  }
}
