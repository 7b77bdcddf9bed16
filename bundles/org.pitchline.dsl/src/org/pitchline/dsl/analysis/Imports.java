package org.pitchline.dsl.analysis;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.dsl.axis.Import;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.reading.Library;
import org.pitchline.dsl.scope.Problems;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;

/** Opens the files of one analysis, each once however often it is imported. */
final class Imports {
  private final Sources sources;
  private final Library library;
  private final SpecSizer sizer;
  private final Map<Path, SpecFile> imported = new LinkedHashMap<>();

  /** The files that are being opened, each by the one before it. */
  private final List<Path> chain = new ArrayList<>();

  Imports(Sources sources, Library library, SpecSizer sizer) {
    this.sources = sources;
    this.library = library;
    this.sizer = sizer;
  }

  /** Parses a text, and reads all of it but its axes. */
  SpecFile open(SourceText source) {
    chain.add(source.file());
    SpecFile file = new SpecFile(source, this, library, sizer);
    file.readShared();
    chain.remove(chain.size() - 1);
    return file;
  }

  /** Returns the file that an import names, or nothing once the reason has been reported. */
  Optional<SpecFile> follow(Import statement, Problems problems) {
    if (statement.getPath().isBlank()) {
      problems.report(Regions.of(statement), Code.BAD_IMPORT, "This import names no file.");
      return Optional.empty();
    }
    return library
        .locate(statement.getPath(), statement, Code.BAD_IMPORT, problems)
        .flatMap(path -> follow(path, statement, problems));
  }

  private Optional<SpecFile> follow(Path path, Import statement, Problems problems) {
    Path identity = identity(path);
    if (imported.containsKey(identity)) {
      return Optional.of(imported.get(identity));
    }
    int start = chain.stream().map(Imports::identity).toList().indexOf(identity);
    if (start >= 0) {
      List<String> cycle = new ArrayList<>();
      chain
          .subList(start, chain.size())
          .forEach(file -> cycle.add(String.valueOf(file.getFileName())));
      cycle.add(cycle.get(0));
      problems.report(
          Regions.of(statement),
          Code.CYCLE,
          "This import makes a cycle: " + String.join(" -> ", cycle) + ".");
      return Optional.empty();
    }
    if (chain.size() > Limits.DEPTH) {
      problems.report(
          Regions.of(statement),
          Code.CHAIN_TOO_LONG,
          "This ends a chain of more than " + Limits.DEPTH + " imports, which is the limit.");
      return Optional.empty();
    }
    Optional<SpecFile> file =
        text(path, statement, problems).map(text -> open(new SourceText(path, text)));
    file.ifPresent(opened -> imported.put(identity, opened));
    return file;
  }

  private Optional<String> text(Path path, Import statement, Problems problems) {
    Optional<String> open = sources.openText(path.toAbsolutePath().normalize());
    try {
      return open.isPresent() ? open : Optional.of(TextFiles.read(path).text());
    } catch (TextException e) {
      problems.report(
          Regions.of(statement),
          Code.BAD_IMPORT,
          "Cannot import " + quote(statement.getPath()) + ". " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Returns what is wrong in the imported files. */
  List<Diagnostic> diagnostics() {
    return imported.values().stream().flatMap(file -> file.asImported().stream()).toList();
  }

  /** Two paths to one file, through a link or in another letter case, are one import. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
