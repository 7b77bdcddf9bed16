package org.pitchline.dsl.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.axis.Import;
import org.pitchline.dsl.axis.Machine;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.reading.Declarations;
import org.pitchline.dsl.reading.Library;
import org.pitchline.dsl.scope.Declared;
import org.pitchline.dsl.scope.Namespace;
import org.pitchline.dsl.scope.Problems;
import org.pitchline.dsl.scope.Scope;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Excerpt;
import org.pitchline.dsl.syntax.LexedText;
import org.pitchline.dsl.syntax.Lexer;
import org.pitchline.dsl.syntax.Regions;

/** One file of an analysis. Its axes are sized only if it is the file that was asked about. */
final class SpecFile {
  private final LexedText file;
  private final List<Excerpt> declarations;
  private final Imports imports;
  private final Library library;
  private final SpecSizer sizer;
  private final Scope scope;
  private final Problems heading;
  private final List<AnalyzedAxis> meshes = new ArrayList<>();
  private Optional<Diagnostic> errorInImport = Optional.empty();
  private List<Diagnostic> asImported;

  SpecFile(SourceText source, Imports imports, Library library, SpecSizer sizer) {
    this.file = Lexer.lex(source);
    this.declarations = file.declarations();
    this.imports = imports;
    this.library = library;
    this.sizer = sizer;
    this.scope = new Scope(file);
    this.heading = scope.newProblems();
  }

  /** Reads all that another file can import, each kind after those that it can use. */
  void readShared() {
    for (Excerpt excerpt : declarations) {
      if ("import".equals(excerpt.keyword())) {
        Import statement = (Import) excerpt.parse();
        imports
            .follow(statement, heading)
            .ifPresentOrElse(
                other -> bringIn(other, statement), () -> scope.importFailed(statement.getPath()));
      }
    }
    declarations.forEach(scope::declare);
    Declarations.readLets(scope);
    meshes.addAll(sizer.sizeAll(scope.meshes()));
    for (var part : scope.parts().own()) {
      Declarations.readPart(part);
      part.release();
    }
    for (var duty : scope.duties().own()) {
      Declarations.readDuty(duty, library);
      duty.release();
    }
  }

  private void bringIn(SpecFile other, Import statement) {
    scope.importFrom(other.scope);
    Optional<Diagnostic> error =
        other.errorInImport.or(
            () -> other.asImported().stream().filter(Diagnostic::wrongInput).findFirst());
    if (error.isPresent()) {
      errorInImport = errorInImport.or(() -> error);
      String place =
          error.get().file().getFileName() + " has an error on line " + error.get().line();
      heading.report(Regions.of(statement), Code.BAD_IMPORT, place + ". " + error.get().message());
    }
  }

  Analysis analyze() {
    Optional<String> machine = machine();
    List<AnalyzedAxis> axes = new ArrayList<>(meshes);
    axes.addAll(sizer.sizeAll(scope.axes()));
    axes.sort(Comparator.comparingInt(axis -> axis.region().offset()));
    List<Diagnostic> diagnostics = diagnostics(scope.namespaces());
    diagnostics.addAll(imports.diagnostics());
    return new Analysis(
        file.source(),
        file.errors().isEmpty(),
        machine,
        List.copyOf(axes),
        List.copyOf(diagnostics),
        library.dependencies(),
        definitions());
  }

  /** Returns what an importer must know: nothing about the axes, or about a mesh's design. */
  List<Diagnostic> asImported() {
    if (asImported == null) {
      BitSet inAxes = covered(scope.axes());
      BitSet inMeshes = covered(scope.meshes());
      asImported =
          diagnostics(List.of(scope.lets(), scope.duties(), scope.parts(), scope.meshes()));
      asImported.removeIf(
          found ->
              inAxes.get(found.region().offset())
                  || inMeshes.get(found.region().offset()) && !found.wrongInput());
    }
    return asImported;
  }

  private static BitSet covered(Namespace<?> names) {
    BitSet offsets = new BitSet();
    for (Declared<?> declared : names.own()) {
      Region region = declared.excerpt().region();
      offsets.set(region.offset(), region.end());
    }
    return offsets;
  }

  private Optional<String> machine() {
    Optional<String> title = Optional.empty();
    for (Excerpt excerpt : declarations) {
      if ("machine".equals(excerpt.keyword())) {
        Machine machine = (Machine) excerpt.parse();
        if (title.isPresent()) {
          heading.report(Regions.of(machine), Code.DUPLICATE_PROPERTY, "'machine' is given twice.");
        }
        title = title.or(() -> Optional.of(machine.getTitle()));
      }
    }
    return title.filter(text -> !text.isBlank());
  }

  /** Axes that share a duty find the same things in it, which are listed once. */
  private List<Diagnostic> diagnostics(List<Namespace<?>> namespaces) {
    List<Diagnostic> all = new ArrayList<>(file.errors());
    all.addAll(heading.diagnostics());
    for (Namespace<?> names : namespaces) {
      for (Declared<?> declared : names.own()) {
        all.addAll(declared.problems().diagnostics());
      }
    }
    List<Diagnostic> distinct = new ArrayList<>(new LinkedHashSet<>(all));
    distinct.sort(Comparator.comparingInt(diagnostic -> diagnostic.region().offset()));
    return distinct;
  }

  private List<Definition> definitions() {
    List<Definition> definitions = new ArrayList<>();
    for (Namespace<?> names : scope.namespaces()) {
      for (Declared<?> declared : names.visible()) {
        Optional<Quantity> value =
            declared.value().filter(Quantity.class::isInstance).map(Quantity.class::cast);
        definitions.add(
            new Definition(
                declared.name(),
                names.kind(),
                declared.problems().source(),
                declared.nameRegion(),
                value));
      }
    }
    return List.copyOf(definitions);
  }
}
