package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.scoping.UnknownNames;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.value.Evaluator;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.NameKind;

/**
 * One declaration as it is read: what is wrong with it, and else what its name stands for. Readers
 * carry on after an error, so that one run lists them all.
 */
public final class ReadDeclaration {
  final Named declaration;
  private final List<Rejection> faults = new ArrayList<>();
  private final Evaluator evaluator =
      new Evaluator(use -> resolve(use, use.getLet(), Quantity.class));
  private Optional<String> brokenInput = Optional.empty();

  /** Counts also the errors that the parser, the linker and other checks report. */
  private int errors;

  private Optional<?> meaning = Optional.empty();

  ReadDeclaration(Named declaration) {
    this.declaration = declaration;
    boolean damaged = SpecTree.of(declaration).isDamaged(declaration);
    errors = damaged || FileScopes.of(declaration).refusal(declaration).isPresent() ? 1 : 0;
  }

  public String name() {
    return declaration.getName();
  }

  public List<Rejection> faults() {
    return List.copyOf(faults);
  }

  /** Returns the first thing that it needs and that has an error, such as "let 'a'". */
  public Optional<String> brokenInput() {
    return brokenInput;
  }

  /** Returns the value of a let that has no error. */
  public Optional<Quantity> value() {
    return meaning(Quantity.class);
  }

  /** Returns what the core made of an axis or a mesh, even if it refused the input. */
  public Optional<SizedSpec> sized() {
    return meaning(SizedSpec.class);
  }

  void define(Optional<?> read) {
    meaning = read;
  }

  int errors() {
    return errors;
  }

  void report(Rejection fault) {
    faults.add(fault);
    errors += fault.code().severity() == Severity.ERROR ? 1 : 0;
  }

  /** Notes that the declaration needs something that has an error. */
  void inherit(String noun, String name) {
    errors++;
    brokenInput = brokenInput.or(() -> Optional.of(noun + " " + quote(name)));
  }

  /** Returns the value of an expression, or nothing once the reason has been reported. */
  Optional<Quantity> evaluate(Expression expression, Optional<Expectation> expected) {
    try {
      Optional<Quantity> value = evaluator.evaluate(expression);
      if (value.isPresent() && expected.isPresent()) {
        expected.get().check(value.get(), expression);
      }
      return value;
    } catch (Rejection fault) {
      report(fault);
      return Optional.empty();
    }
  }

  /** Returns what the linker's target of a use stands for, or notes why it stands for nothing. */
  <T> Optional<T> resolve(EObject use, Named target, Class<T> type) {
    NameKind kind = NameKind.of(target.eClass());
    if (target.eIsProxy()) {
      errors++;
      String name = PlainText.of(SpecTree.of(use).source().text(nameIn(use)));
      UnknownNames.excuse(use, kind, name).ifPresent(path -> inherit("import", path));
      return Optional.empty();
    }
    FileScopes scopes = FileScopes.of(use);
    List<Named> namesakes = scopes.declarationsOf(kind, target.getName()).limit(2).toList();
    Named last = namesakes.get(namesakes.size() - 1);
    if (last != target && last.eResource() != use.eResource()) {
      String both = " is declared both " + scopes.where(target) + " and " + scopes.where(last);
      report(Code.DUPLICATE_NAME.at(nameIn(use), quote(target.getName()) + both + ". Rename one."));
      return Optional.empty();
    }
    ReadDeclaration read = Interpreter.read(target);
    boolean refused =
        read.sized().filter(one -> one.sizing().status() == Status.INVALID).isPresent();
    Optional<T> found = read.meaning(type).filter(any -> last == target && !refused);
    if (found.isEmpty()) {
      inherit(kind.noun(), target.getName());
    }
    return found;
  }

  /** Returns where the name stands in an element that refers to one. */
  static Region nameIn(EObject use) {
    return use instanceof LetUse ? Region.of(use) : new Clause(use).value();
  }

  private <T> Optional<T> meaning(Class<T> type) {
    return meaning.filter(read -> errors == 0 && type.isInstance(read)).map(type::cast);
  }
}
