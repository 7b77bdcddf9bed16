package org.pitchline.dsl.reading;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.sizing.Sizing;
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
    Named declaration = reading.declaration;
    if (declaration instanceof Let let) {
      return SpecTree.of(let).isDamaged(let)
          ? Optional.empty()
          : reading.evaluate(let.getValue(), Optional.empty());
    }
    Clause clause = new Clause(declaration);
    Entries block = new Entries(clause, clause.blockType().orElseThrow(), reading);

    if (declaration instanceof Duty) {
      return Optional.of(new DutyReader(Optional.empty()).read(block));
    } else if (declaration instanceof PartDeclaration) {
      return Optional.of(new OwnPart(block.type().partKinds(), RatingsReader.read(block)));
    }
    Spec spec =
        switch (kindOf((Sizable) declaration)) {
          case LINEAR -> new AxisReader(block).linear();
          case ROTARY -> new AxisReader(block).rotary();
          case INDEXER -> IndexerReader.read(block);
          case MESH -> MeshReader.read(block);
        };
    if (reading.errors() > 0) {
      return Optional.empty();
    }
    Sizing sizing = Library.of(declaration).size(spec, FileCatalog.of(declaration).catalog());
    return Optional.of(
        new SizedSpec(spec, sizing.reportingUnused(StatedPlaces.of(clause)), carried(block)));
  }

  private static List<String> carried(Entries axis) {
    return axis.all(Carries.class).stream()
        .flatMap(carries -> carries.named(SizedSpec.class).stream())
        .flatMap(rider -> rider.withRiders().stream())
        .toList();
  }
}
