package org.pitchline.dsl.scope;

import java.util.Optional;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Excerpt;
import org.pitchline.dsl.syntax.Token;

/**
 * A declaration, and what it has been read as.
 *
 * @param <T> what its name stands for
 */
public final class Declared<T> {
  private final Excerpt excerpt;
  private final Token name;
  private final Scope scope;
  private final Problems problems;
  private Optional<T> value = Optional.empty();
  private Declaration syntax;

  Declared(Excerpt excerpt, Scope scope, Problems problems) {
    this.excerpt = excerpt;
    this.name = excerpt.name();
    this.scope = scope;
    this.problems = problems;
  }

  /** Returns its tokens. */
  public Excerpt excerpt() {
    return excerpt;
  }

  /** Returns its syntax tree, which is built on first use. */
  public Declaration syntax() {
    if (syntax == null) {
      syntax = excerpt.parse();
    }
    return syntax;
  }

  /** Frees the memory of its syntax tree. */
  public void release() {
    syntax = null;
  }

  /** Returns its name. */
  public String name() {
    return name.text();
  }

  /** Returns where its name stands. */
  public Region nameRegion() {
    return name.region();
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
