package org.pitchline.dsl.scope;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.axis.Duty;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.Mesh;
import org.pitchline.dsl.axis.NamedDeclaration;
import org.pitchline.dsl.axis.Part;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.syntax.ParsedFile;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** The names that one file can use: those that it imports, and then its own. */
public final class Scope {
  private final ParsedFile file;
  private final Spelling spelling = new Spelling();
  private final Namespace<Quantity> lets = new Namespace<>(NameKind.LET, this);
  private final Namespace<Steps> duties = new Namespace<>(NameKind.DUTY, this);
  private final Namespace<OwnPart> parts = new Namespace<>(NameKind.PART, this);
  private final Namespace<Sized> meshes = new Namespace<>(NameKind.MESH, this);
  private final Namespace<Sized> axes = new Namespace<>(NameKind.AXIS, this);
  private final List<String> failedImports = new ArrayList<>();

  /** Starts with no names. */
  public Scope(ParsedFile file) {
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

  /** Adds the file's own names. */
  public void declareOwn() {
    List<Declaration> declarations = file.spec().getDeclarations();
    for (int i = 0; i < declarations.size(); i++) {
      if (declarations.get(i) instanceof NamedDeclaration named) {
        declare(named, new Problems(file, spelling, file.isBroken(i)));
      }
    }
  }

  private void declare(NamedDeclaration syntax, Problems problems) {
    if (syntax instanceof Let) {
      checkLetName(declare(lets, syntax, problems));
    } else if (syntax instanceof Duty) {
      declare(duties, syntax, problems);
    } else if (syntax instanceof Part) {
      declare(parts, syntax, problems);
    } else {
      // Results are reported by name, so a mesh and an axis of one file cannot share one.
      Declared<Sized> declared = declare(syntax instanceof Mesh ? meshes : axes, syntax, problems);
      (syntax instanceof Mesh ? axes : meshes)
          .find(declared.name())
          .filter(first -> first.scope() == this)
          .ifPresent(first -> axes.reportDuplicate(declared, first));
    }
  }

  private <T> Declared<T> declare(Namespace<T> names, NamedDeclaration syntax, Problems problems) {
    Declared<T> declared = new Declared<>(syntax, this, problems);
    if (Vocabulary.RESERVED.contains(declared.name())) {
      String message = quote(declared.name()) + " is reserved, and cannot be a name.";
      problems.report(declared.nameRegion(), Code.RESERVED_NAME, message);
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
