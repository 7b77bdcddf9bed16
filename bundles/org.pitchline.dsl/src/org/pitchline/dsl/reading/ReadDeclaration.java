package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Problems;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.scoping.UnknownNames;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.value.Evaluator;
import org.pitchline.dsl.vocabulary.NameKind;

/** One declaration as it is read: what is wrong with it, and else what its name stands for. */
public final class ReadDeclaration {
  private final Named declaration;
  private final Problems problems;
  private Object meaning;

  ReadDeclaration(Named declaration) {
    this.declaration = declaration;
    FileScopes scopes = FileScopes.of(declaration);
    SpecTree tree = SpecTree.of(declaration);
    this.problems = new Problems(tree.source(), scopes.spelling());
    if (tree.isDamaged(declaration) || scopes.refusal(declaration).isPresent()) {
      problems.fail();
    }
  }

  public String name() {
    return declaration.getName();
  }

  public Region nameRegion() {
    return FileScopes.nameOf(declaration);
  }

  public Problems problems() {
    return problems;
  }

  /** Returns the value of a let that has no error. */
  public Optional<Quantity> value() {
    return meaning(Quantity.class);
  }

  /** Returns what the core made of an axis or a mesh, even if it refused the input. */
  public Optional<SizedSpec> sized() {
    return meaning(SizedSpec.class);
  }

  Named declaration() {
    return declaration;
  }

  void define(Object read) {
    meaning = read;
  }

  Evaluator evaluator() {
    return new Evaluator(use -> resolve(use, use.getLet(), Quantity.class), problems);
  }

  /**
   * Returns what the linker's target of a use stands for, or else notes why it stands for nothing.
   */
  <T> Optional<T> resolve(EObject use, Named target, Class<T> type) {
    NameKind kind = NameKind.of(target.eClass());
    if (target.eIsProxy()) {
      problems.fail();
      UnknownNames.excuse(use, kind, PlainText.of(problems.source().text(nameIn(use))))
          .ifPresent(path -> problems.inherit("import " + quote(path)));
      return Optional.empty();
    }
    FileScopes scopes = FileScopes.of(use);
    List<Named> namesakes = scopes.declarationsOf(kind, target.getName()).limit(2).toList();
    Named last = namesakes.get(namesakes.size() - 1);
    if (last != target && last.eResource() != use.eResource()) {
      String places = scopes.where(target) + " and " + scopes.where(last);
      problems.report(
          nameIn(use),
          Code.DUPLICATE_NAME,
          quote(target.getName()) + " is declared both " + places + ". Rename one.");
      return Optional.empty();
    }
    Optional<T> found =
        Interpreter.read(target)
            .meaning(type)
            .filter(
                read ->
                    last == target
                        && !(read instanceof SizedSpec sized
                            && sized.sizing().status() == Status.INVALID));
    if (found.isEmpty()) {
      problems.inherit(kind.noun() + " " + quote(target.getName()));
    }
    return found;
  }

  /** Returns where the name stands in an element that refers to one. */
  static Region nameIn(EObject use) {
    return use instanceof LetUse ? Clause.regionOf(use) : new Clause(use).value();
  }

  private <T> Optional<T> meaning(Class<T> type) {
    return Optional.ofNullable(meaning)
        .filter(read -> problems.isClean() && type.isInstance(read))
        .map(type::cast);
  }
}
