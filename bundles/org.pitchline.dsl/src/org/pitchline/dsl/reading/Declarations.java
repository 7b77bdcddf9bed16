package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Phrases;
import org.pitchline.core.spec.Spec;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.axis.AxisPackage;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.Part;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scope.Declared;
import org.pitchline.dsl.scope.DependencyOrder;
import org.pitchline.dsl.scope.OwnPart;
import org.pitchline.dsl.scope.Scope;
import org.pitchline.dsl.scope.Sized;
import org.pitchline.dsl.scope.Steps;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.value.Evaluator;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Reads each kind of declaration into what the core takes. */
public final class Declarations {
  private Declarations() {}

  /** Works out a file's lets, whatever their order. */
  public static void readLets(Scope scope) {
    for (Declared<Quantity> let : DependencyOrder.of(scope.lets(), each -> each.excerpt().uses())) {
      Optional.ofNullable(((Let) let.syntax()).getValue())
          .flatMap(new Evaluator(let)::evaluate)
          .ifPresent(let::define);
      let.release();
    }
  }

  /** Reads a duty at the top level. */
  public static void readDuty(Declared<Steps> duty, Library library) {
    duty.define(new DutyReader(library, Optional.empty()).read(Entries.of(duty, BlockType.DUTY)));
  }

  /** Reads one of the user's named parts. */
  public static void readPart(Declared<OwnPart> part) {
    String kind = ((Part) part.syntax()).getKind();
    Optional<BlockType> type = BlockType.ofPart(kind);
    if (type.isPresent()) {
      part.define(new OwnPart(kind, Figures.read(Entries.of(part, type.get()))));
      return;
    }
    part.problems()
        .reportUnknown(
            Regions.of(part.syntax(), AxisPackage.Literals.PART__KIND),
            Code.WRONG_PART,
            quote(kind) + " is not a kind of part.",
            part.problems().nearest(kind, Vocabulary.PART_KEYS),
            " The kinds are " + Phrases.all(Vocabulary.PART_KEYS) + ".");
  }

  /** Returns the spec of an axis, indexer or mesh; nothing if anything is wrong with it. */
  public static Optional<Spec> readSpec(Declared<Sized> declared, Library library) {
    Spec spec =
        switch (kindOf(declared)) {
          case LINEAR ->
              new AxisReader(library, Entries.of(declared, BlockType.LINEAR_AXIS)).linear();
          case ROTARY ->
              new AxisReader(library, Entries.of(declared, BlockType.ROTARY_AXIS)).rotary();
          case INDEXER -> IndexerReader.read(library, Entries.of(declared, BlockType.INDEXER));
          case MESH -> MeshReader.read(Entries.of(declared, BlockType.MESH));
        };
    return declared.problems().isClean() ? Optional.of(spec) : Optional.empty();
  }

  /** Returns what a declaration describes. */
  public static SpecKind kindOf(Declared<Sized> declared) {
    return switch (declared.excerpt().keyword()) {
      case "linear" -> SpecKind.LINEAR;
      case "rotary" -> SpecKind.ROTARY;
      case "indexer" -> SpecKind.INDEXER;
      default -> SpecKind.MESH;
    };
  }

  /** Returns the axes that an axis carries, or the mesh that a mesh replaces. */
  public static List<Token> predecessors(Declared<Sized> declared) {
    return declared.excerpt().usesAfter(kindOf(declared) == SpecKind.MESH ? "replaces" : "carries");
  }
}
