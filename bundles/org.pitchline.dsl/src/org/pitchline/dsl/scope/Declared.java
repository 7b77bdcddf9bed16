package org.pitchline.dsl.scope;

import java.util.Optional;
import org.pitchline.dsl.axis.NamedDeclaration;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Regions;

/**
 * A declaration, and what it has been read as.
 *
 * @param <T> what its name stands for
 */
public final class Declared<T> {
  private final NamedDeclaration syntax;
  private final Scope scope;
  private final Problems problems;
  private Optional<T> value = Optional.empty();

  Declared(NamedDeclaration syntax, Scope scope, Problems problems) {
    this.syntax = syntax;
    this.scope = scope;
    this.problems = problems;
  }

  /** Returns its node in the syntax tree. */
  public NamedDeclaration syntax() {
    return syntax;
  }

  /** Returns its name. */
  public String name() {
    return syntax.getName();
  }

  /** Returns where its name stands. */
  public Region nameRegion() {
    return Regions.name(syntax);
  }

  /** Returns the names of the file that it is in. */
  public Scope scope() {
    return scope;
  }

  /** Returns what is wrong with it. */
  public Problems problems() {
    return problems;
  }

  /** Returns what it stands for; nothing before it is read, or if anything is wrong with it. */
  public Optional<T> value() {
    return problems.isClean() ? value : Optional.empty();
  }

  /** Records what it stands for. */
  public void define(T meaning) {
    value = Optional.of(meaning);
  }
}
