package org.pitchline.dsl.scope;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.syntax.Excerpt;
import org.pitchline.dsl.syntax.LexedText;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** The names that one file can use: those that it imports, and then its own. */
public final class Scope {
  private final LexedText file;
  private final Spelling spelling = new Spelling();
  private final Namespace<Quantity> lets = new Namespace<>(NameKind.LET, this);
  private final Namespace<Steps> duties = new Namespace<>(NameKind.DUTY, this);
  private final Namespace<OwnPart> parts = new Namespace<>(NameKind.PART, this);
  private final Namespace<Sized> meshes = new Namespace<>(NameKind.MESH, this);
  private final Namespace<Sized> axes = new Namespace<>(NameKind.AXIS, this);
  private final List<String> failedImports = new ArrayList<>();

  /** Starts with no names. */
  public Scope(LexedText file) {
    this.file = file;
  }

  /** Returns the values. */
  public Namespace<Quantity> lets() {
    return lets;
  }

  /** Returns the named duties. */
  public Namespace<Steps> duties() {
    return duties;
  }

  /** Returns the user's named parts. */
  public Namespace<OwnPart> parts() {
    return parts;
  }

  /** Returns the meshes. */
  public Namespace<Sized> meshes() {
    return meshes;
  }

  /** Returns the axes and indexers. */
  public Namespace<Sized> axes() {
    return axes;
  }

  /** Returns the names of every kind. */
  public List<Namespace<?>> namespaces() {
    return List.of(lets, duties, parts, meshes, axes);
  }

  /** Returns a place to collect what is wrong outside the named declarations. */
  public Problems newProblems() {
    return new Problems(file, spelling, false);
  }

  /** Brings in the names of another file, but for its axes. */
  public void importFrom(Scope other) {
    lets.importFrom(other.lets);
    duties.importFrom(other.duties);
    parts.importFrom(other.parts);
    meshes.importFrom(other.meshes);
    other.failedImport().ifPresent(failedImports::add);
  }

  /** Notes an import that could not be read, in which any unknown name may be declared. */
  public void importFailed(String path) {
    failedImports.add(path);
  }

  /** Returns the path of an import that could not be read. */
  public Optional<String> failedImport() {
    return failedImports.stream().findFirst();
  }

  /** Adds the name of one of the file's own declarations, if it has one. */
  public void declare(Excerpt excerpt) {
    switch (excerpt.keyword()) {
      case "let" -> checkLetName(declare(lets, excerpt));
      case "duty" -> declare(duties, excerpt);
      case "part" -> declare(parts, excerpt);
      case "mesh" -> checkUnique(declare(meshes, excerpt), axes);
      case "linear", "rotary", "indexer" -> checkUnique(declare(axes, excerpt), meshes);
      default -> {}
    }
  }

  /** Results are reported by name, so a mesh and an axis of one file cannot share one. */
  private void checkUnique(Declared<Sized> declared, Namespace<Sized> others) {
    others
        .find(declared.name())
        .filter(first -> first.scope() == this)
        .ifPresent(first -> others.reportDuplicate(declared, first));
  }

  private <T> Declared<T> declare(Namespace<T> names, Excerpt excerpt) {
    Declared<T> declared =
        new Declared<>(excerpt, this, new Problems(file, spelling, excerpt.broken()));
    if (Vocabulary.RESERVED.contains(declared.name())) {
      String message = quote(declared.name()) + " is reserved, and cannot be a name.";
      declared.problems().report(declared.nameRegion(), Code.RESERVED_NAME, message);
    }
    names.declare(declared);
    return declared;
  }

  private static void checkLetName(Declared<Quantity> let) {
    if (Units.isSymbol(let.name())) {
      String message = quote(let.name()) + " is a unit, and cannot name a let.";
      let.problems().report(let.nameRegion(), Code.RESERVED_NAME, message);
    }
  }

  Optional<NameKind> kindOf(String name) {
    return namespaces().stream()
        .filter(names -> names.find(name).isPresent())
        .map(Namespace::kind)
        .findFirst();
  }
}
