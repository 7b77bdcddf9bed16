package org.pitchline.dsl.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** A text that is open in the editor, and its analysis for as long as that holds. */
final class Document {
  /** Enough of a file's state to see that it has changed; all null if it does not exist. */
  private record Stamp(Long size, FileTime modified) {
    static Stamp of(Path file) {
      try {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return new Stamp(attributes.size(), attributes.lastModifiedTime());
      } catch (IOException absent) {
        return new Stamp(null, null);
      }
    }
  }

  private final String uri;
  private final Function<SourceText, Analysis> analyzer;
  private final Map<Path, Stamp> dependencies = new HashMap<>();
  private SourceText source;
  private int version;
  private Optional<Misreading> misreading;
  private Analysis analysis;

  Document(String uri, SourceText source, int version, Function<SourceText, Analysis> analyzer) {
    this.uri = uri;
    this.source = source;
    this.version = version;
    this.analyzer = analyzer;
    this.misreading = Misreading.of(source);
  }

  String uri() {
    return uri;
  }

  SourceText source() {
    return source;
  }

  int version() {
    return version;
  }

  void edit(List<TextDocumentContentChangeEvent> changes, int newVersion) {
    for (TextDocumentContentChangeEvent change : changes) {
      String text = change.getText();
      if (change.getRange() != null) {
        Region region = Positions.region(source, change.getRange());
        text =
            source.text().substring(0, region.offset())
                + text
                + source.text().substring(region.end());
      }
      source = new SourceText(source.file(), text);
    }
    version = newVersion;
    analysis = null;
    if (misreading.isEmpty() && changes.stream().anyMatch(change -> change.getRange() == null)) {
      compareWithDisk();
    }
  }

  /** Looks again at whether the editor shows what the file holds. */
  void compareWithDisk() {
    misreading = Misreading.of(source);
  }

  Analysis analysis() {
    if (analysis == null) {
      // Stamps are taken first where they can be, so that a write during the analysis is not
      // missed.
      dependencies.replaceAll((file, old) -> Stamp.of(file));
      analysis = analyzer.apply(source);
      Set<Path> files = analysis.dependencies();
      dependencies.keySet().retainAll(files);
      files.forEach(file -> dependencies.computeIfAbsent(file, Stamp::of));
    }
    return analysis;
  }

  /** Whether the editor shows wrong characters, in which case nothing else is said of the text. */
  boolean isGarbled() {
    return misreading.filter(fault -> fault.garbles(source)).isPresent();
  }

  List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>();
    misreading.flatMap(fault -> fault.diagnostic(source)).ifPresent(all::add);
    if (!isGarbled()) {
      all.addAll(analysis().diagnostics());
    }
    return all;
  }

  /** Drops the analysis if it used a file. */
  void changed(Path file) {
    if (dependencies.containsKey(file)) {
      analysis = null;
    }
  }

  /**
   * Drops the analysis if a file that it used has changed on the disk, and tells whether it did.
   */
  boolean dropIfStale() {
    boolean stale =
        analysis != null
            && dependencies.entrySet().stream()
                .anyMatch(used -> !used.getValue().equals(Stamp.of(used.getKey())));
    if (stale) {
      analysis = null;
    }
    return stale;
  }
}
