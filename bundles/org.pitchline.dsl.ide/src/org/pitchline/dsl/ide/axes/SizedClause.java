package org.pitchline.dsl.ide.axes;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.Duty;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.GearboxUse;
import org.pitchline.dsl.axis.Mesh;
import org.pitchline.dsl.axis.MotorUse;
import org.pitchline.dsl.axis.PartUse;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.RackUse;
import org.pitchline.dsl.axis.RingUse;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.reading.DeclarationReader;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.reading.SizedSpec;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;

/** An axis, an indexer or a mesh: its statements in the text, and what the core made of them. */
public record SizedClause(Clause clause, Optional<Spec> spec, Sizing sizing) {
  /** The design that a clause of an analysed text belongs to. */
  public static Optional<SizedClause> around(Clause clause) {
    return clause.declaration().element() instanceof Sizable sizable && sizable.getName() != null
        ? Optional.of(of(sizable))
        : Optional.empty();
  }

  public static Optional<SizedClause> at(Analysis analysis, int caret) {
    return analysis.tree().clauseAt(caret).flatMap(SizedClause::around);
  }

  public static List<SizedClause> allIn(Analysis analysis) {
    return analysis.tree().declarations(Sizable.class).stream().map(SizedClause::of).toList();
  }

  /** The design of a name; an axis before a mesh of the same name. */
  public static Optional<SizedClause> named(Analysis analysis, String name) {
    return analysis.tree().declarations(Sizable.class).stream()
        .filter(sizable -> sizable.getName().equals(name))
        .min(Comparator.comparing(Mesh.class::isInstance))
        .map(SizedClause::of);
  }

  /** The design that a gesture in the drawing is about. */
  public static SizedClause drawn(Analysis analysis, String name) throws Refusal {
    String fault = " has no layout as the text stands. Mend the text first.";
    return named(analysis, name)
        .filter(design -> design.sizing().arrangement().isPresent() && design.track().isPresent())
        .orElseThrow(() -> new Refusal(quote(name) + fault));
  }

  private static SizedClause of(Sizable sizable) {
    Optional<SizedSpec> sized = Interpreter.read(sizable).sized();
    Sizing sizing =
        sized
            .map(SizedSpec::sizing)
            .orElseGet(
                () ->
                    Sizing.invalid(
                        sizable.getName(), DeclarationReader.kindOf(sizable), List.of()));
    return new SizedClause(new Clause(sizable), sized.map(SizedSpec::spec), sizing);
  }

  public SpecTree tree() {
    return clause.tree();
  }

  public String name() {
    return sizing.name();
  }

  public Region nameRegion() {
    return clause.name().orElseThrow().region();
  }

  /** The statement that names the rack, the ring or the unit. */
  public Optional<Clause> track() {
    return clause.children().stream().filter(SizedClause::isTrack).findFirst();
  }

  public Optional<Clause> pieces() {
    return track().flatMap(track -> track.child(Pieces.class));
  }

  public static boolean isTrack(Clause statement) {
    return statement.is(PartUse.class)
        && !statement.is(GearboxUse.class)
        && !statement.is(MotorUse.class);
  }

  /** The block with the steps of an axis's {@code duty}: the statement's own, or the named one. */
  public static Clause stepsOf(Clause dutyUse) {
    Duty named = ((DutyUse) dutyUse.element()).getDuty();
    return named == null ? dutyUse : new Clause(named);
  }

  /** Whether its rack or ring is laid from pieces, which a unit is not. */
  public boolean isLaid() {
    return track().filter(track -> track.is(RackUse.class) || track.is(RingUse.class)).isPresent();
  }

  /** The kind of part that a statement chooses, if it chooses one. */
  public static Optional<PartKind> partKind(Clause statement) {
    return statement
        .blockType()
        .filter(type -> statement.is(PartUse.class))
        .map(type -> type.partKinds().get(0));
  }

  /** The catalogue part that a statement names, once for each ratio. */
  public static List<Part> variants(Clause statement, Catalog catalog) {
    if (!(statement.element() instanceof PartUse use) || use.getModel() == null) {
      return List.of();
    }
    PartKind kind = partKind(statement).orElseThrow();
    return catalog
        .resolve(kind, use.getModel())
        .map(name -> catalog.variants(kind, name))
        .orElse(List.of());
  }
}
