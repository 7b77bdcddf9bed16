package org.pitchline.dsl.validation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitchline.dsl.axis.Axis;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.axis.Mesh;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.AxisResource;

/**
 * What an importer must know of a file: nothing about its axes, or about a mesh's design.
 *
 * @param firstError the first in the files that it imports, or else its own first
 */
public record ImportedFindings(List<Diagnostic> diagnostics, Optional<Diagnostic> firstError) {
  /** Returns what {@link SpecValidator} has found in an imported file. */
  public static ImportedFindings of(AxisResource file) {
    return of(file, List::of);
  }

  static ImportedFindings of(AxisResource file, Supplier<List<Diagnostic>> validation) {
    return file.derived(ImportedFindings.class, () -> select(file, validation.get()));
  }

  private static ImportedFindings select(AxisResource file, List<Diagnostic> all) {
    BitSet inAxes = covered(file, Axis.class);
    BitSet inMeshes = covered(file, Mesh.class);
    List<Diagnostic> shared =
        all.stream()
            .filter(found -> !inAxes.get(found.region().offset()))
            .filter(found -> found.wrongInput() || !inMeshes.get(found.region().offset()))
            .toList();
    Optional<Diagnostic> error =
        Imports.of(file).files().stream()
            .flatMap(imported -> of(imported).firstError().stream())
            .findFirst()
            .or(() -> shared.stream().filter(Diagnostic::wrongInput).findFirst());
    return new ImportedFindings(shared, error);
  }

  private static BitSet covered(AxisResource file, Class<? extends Declaration> type) {
    BitSet offsets = new BitSet();
    file.tree().declarations(type).stream()
        .map(Region::of)
        .forEach(region -> offsets.set(region.offset(), region.end()));
    return offsets;
  }
}
