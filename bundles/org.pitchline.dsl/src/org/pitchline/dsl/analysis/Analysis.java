package org.pitchline.dsl.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.axis.Machine;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.SpecTree;

/**
 * All that is known of one file. Immutable.
 *
 * @param tree Xtext's tree, with every name resolved; that of an empty text if it was refused
 * @param parsed whether the file could be read and has no syntax error
 * @param axes its axes, indexers and meshes, in the order of the text
 * @param diagnostics its own in the order of the text, and then those of the files that it imports
 * @param dependencies the absolute paths of its imports at any depth and of its traces and tables,
 *     found or not
 * @param catalog the parts that it can name, with those of its own tables
 */
public record Analysis(
    SourceText source,
    SpecTree tree,
    boolean parsed,
    List<AnalyzedAxis> axes,
    List<Diagnostic> diagnostics,
    Set<Path> dependencies,
    Catalog catalog) {

  /** Returns the title that the file gives. */
  public Optional<String> machine() {
    Stream<String> titles = tree.declarations(Machine.class).stream().map(Machine::getTitle);
    return titles.filter(Objects::nonNull).findFirst().filter(title -> !title.isBlank());
  }

  /** Returns the machine's title, or else the file's name without its extension. */
  public String title() {
    return machine()
        .orElse(String.valueOf(source.file().getFileName()).replaceFirst("\\.axis$", ""));
  }

  public Optional<AnalyzedAxis> axis(String name) {
    return axes.stream().filter(axis -> axis.name().equals(name)).findFirst();
  }

  /** Returns the axis that a caret is in. */
  public Optional<AnalyzedAxis> axisAt(int offset) {
    return axes.stream().filter(axis -> axis.region().touches(offset)).findFirst();
  }

  /** Returns the sizings of the axes whose input is right. */
  public List<Sizing> sizings() {
    return axes.stream().flatMap(axis -> axis.sizing().stream()).toList();
  }

  /** Returns the diagnostics in this file. An error in an import also shows on its line here. */
  public List<Diagnostic> ownDiagnostics() {
    return diagnostics.stream().filter(diagnostic -> diagnostic.source().equals(source)).toList();
  }

  /** Returns whether anything is wrong with the input, as opposed to the design. */
  public boolean hasWrongInput() {
    return diagnostics.stream().anyMatch(Diagnostic::wrongInput);
  }
}
