package org.pitchline.dsl.ide.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.Document;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.ide.text.Positions;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.SpecTree;

/**
 * One version of a text that is open in the editor, and its analysis for as long as that holds.
 * Xtext's own document refuses a position beyond the end of a line, which the protocol allows.
 */
final class OpenDocument extends Document {
  /** Enough of a file's state to see that it has changed; zeros if it does not exist. */
  private record Stamp(long size, long modified) {
    static Stamp of(Path file) {
      return new Stamp(file.toFile().length(), file.toFile().lastModified());
    }
  }

  final String uri;
  final SourceText source;
  private final Function<SourceText, Analysis> analyzer;

  private final Map<Path, Stamp> stamps = new HashMap<>();

  private Optional<Misreading> misreading = Optional.empty();
  private Analysis analysis;

  OpenDocument(
      String uri, SourceText source, Integer version, Function<SourceText, Analysis> analyzer) {
    super(version, source.text());
    this.uri = uri;
    this.source = source;
    this.analyzer = analyzer;
  }

  @Override
  public int getOffSet(Position position) {
    return Positions.offset(source, position);
  }

  @Override
  public Position getPosition(int offset) {
    return Positions.position(source, offset);
  }

  OpenDocument edited(TextDocumentContentChangeEvent change, Integer version) {
    boolean whole = change.getRange() == null;
    Region region =
        whole ? new Region(0, getContents().length()) : Positions.region(source, change.getRange());
    var next =
        new OpenDocument(
            uri, source.with(List.of(new TextEdit(region, change.getText()))), version, analyzer);
    next.stamps.putAll(stamps);
    next.misreading = whole ? misreading.or(() -> Misreading.of(next.source)) : misreading;
    return next;
  }

  /** Looks at whether the editor shows what the file holds. */
  void compareWithDisk() {
    misreading = Misreading.of(source);
  }

  Analysis analysis() {
    if (analysis == null) {
      // Stamps are taken first where they can be, so that no write during the analysis is missed.
      stamps.replaceAll((file, old) -> Stamp.of(file));
      analysis = analyzer.apply(source);
      stamps.keySet().retainAll(analysis.dependencies());
      analysis.dependencies().forEach(file -> stamps.computeIfAbsent(file, Stamp::of));
    }
    return analysis;
  }

  /** Returns its tree without waiting for an analysis. */
  SpecTree tree(Sources others) {
    return analysis != null ? analysis.tree() : AxisLanguage.parse(source, others);
  }

  /** Whether the editor shows wrong characters, in which case nothing else is said of the text. */
  boolean isGarbled() {
    return misreading.filter(fault -> fault.garbles(source)).isPresent();
  }

  Stream<Diagnostic> diagnostics() {
    return Stream.concat(
        misreading.flatMap(fault -> fault.diagnostic(source)).stream(),
        isGarbled() ? Stream.empty() : analysis().diagnostics().stream());
  }

  /** Drops the analysis if it used a file. */
  void changed(Path file) {
    analysis = stamps.containsKey(file) ? null : analysis;
  }

  /** Returns the files that have changed on the disk since the analysis used them. */
  Stream<Path> staleFiles() {
    return stamps.keySet().stream()
        .filter(file -> analysis != null && !stamps.get(file).equals(Stamp.of(file)));
  }
}
