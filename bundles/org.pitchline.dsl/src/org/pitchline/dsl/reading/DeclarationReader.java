package org.pitchline.dsl.reading;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.axis.Carries;
import org.pitchline.dsl.axis.Duty;
import org.pitchline.dsl.axis.Indexer;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.LinearAxis;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.PartDeclaration;
import org.pitchline.dsl.axis.RotaryAxis;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;

/** Reads each kind of declaration into what the core takes, and has the core size what it can. */
public final class DeclarationReader {
  private DeclarationReader() {}

  public static SpecKind kindOf(Sizable declaration) {
    if (declaration instanceof LinearAxis) {
      return SpecKind.LINEAR;
    } else if (declaration instanceof RotaryAxis) {
      return SpecKind.ROTARY;
    }
    return declaration instanceof Indexer ? SpecKind.INDEXER : SpecKind.MESH;
  }

  /** Returns what the name stands for, which counts only if no problem has been reported. */
  static Optional<?> read(ReadDeclaration reading) {
    Named declaration = reading.declaration();
    if (declaration instanceof Let let) {
      return SpecTree.of(let).isDamaged(let)
          ? Optional.empty()
          : reading.evaluator().evaluate(let.getValue());
    }
    Clause clause = new Clause(declaration);
    Entries block = new Entries(clause, clause.blockType().orElseThrow(), reading);
    Library library = Library.of(declaration);
    if (declaration instanceof Duty) {
      return Optional.of(new DutyReader(library, Optional.empty()).read(block));
    } else if (declaration instanceof PartDeclaration) {
      return Optional.of(new OwnPart(block.type().partKinds(), RatingsReader.read(block)));
    }
    Spec spec =
        switch (kindOf((Sizable) declaration)) {
          case LINEAR -> new AxisReader(library, block).linear();
          case ROTARY -> new AxisReader(library, block).rotary();
          case INDEXER -> IndexerReader.read(block);
          case MESH -> MeshReader.read(block);
        };
    return reading.problems().isClean()
        ? Optional.of(
            new SizedSpec(
                spec,
                library
                    .size(spec, FileCatalog.of(declaration).catalog())
                    .reportingUnused(StatedPlaces.of(clause)),
                riders(block)))
        : Optional.empty();
  }

  private static Set<String> riders(Entries axis) {
    Set<String> riders = new LinkedHashSet<>();
    for (Entry carries : axis.all(Carries.class)) {
      carries.named(SizedSpec.class).ifPresent(rider -> riders.addAll(rider.withRiders()));
    }
    return riders;
  }
}
