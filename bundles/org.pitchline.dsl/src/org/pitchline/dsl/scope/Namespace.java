package org.pitchline.dsl.scope;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.vocabulary.NameKind;

/**
 * The names of one kind that a file can use. No name hides another: one that is declared twice
 * stands for neither declaration.
 *
 * @param <T> what a name stands for
 */
public final class Namespace<T> {
  private final NameKind kind;
  private final Scope scope;
  private final List<Declared<T>> own = new ArrayList<>();
  private final Map<String, Declared<T>> visible = new LinkedHashMap<>();
  private final Map<String, Declared<T>> rivals = new HashMap<>();

  Namespace(NameKind kind, Scope scope) {
    this.kind = kind;
    this.scope = scope;
  }

  /** Returns the kind of its names. */
  public NameKind kind() {
    return kind;
  }

  /** Returns the file's own declarations, in order. */
  public List<Declared<T>> own() {
    return Collections.unmodifiableList(own);
  }

  /** Returns the declarations that the file can use, imported ones first. */
  public Collection<Declared<T>> visible() {
    return Collections.unmodifiableCollection(visible.values());
  }

  /** Returns the names that the file can use. */
  public Set<String> names() {
    return Collections.unmodifiableSet(visible.keySet());
  }

  /** Returns the declaration of a name, and reports nothing. */
  public Optional<Declared<T>> find(String name) {
    return Optional.ofNullable(visible.get(name));
  }

  /** Returns what a name stands for where it is used, or else tells the user's problems why not. */
  public Optional<T> resolve(String name, EObject use, Problems problems) {
    Declared<T> declared = visible.get(name);
    if (declared == null) {
      reportUnknown(name, use, problems, problems.nearest(name, names()));
      return Optional.empty();
    }
    Declared<T> rival = rivals.get(name);
    if (rival != null && rival.scope() != scope) {
      problems.report(
          Regions.of(use),
          Code.DUPLICATE_NAME,
          quote(name)
              + " is declared both "
              + where(declared)
              + " and "
              + where(rival)
              + ". Rename one.");
      return Optional.empty();
    }
    if (rival != null || declared.value().isEmpty()) {
      problems.inherit(kind.noun() + " " + quote(name));
      return Optional.empty();
    }
    return declared.value();
  }

  /** Reports a name that is not declared, unless it may be in a file that could not be imported. */
  public void reportUnknown(String name, EObject use, Problems problems, List<String> meant) {
    if (kind != NameKind.AXIS && meant.isEmpty() && scope.failedImport().isPresent()) {
      problems.inherit("import " + quote(scope.failedImport().get()));
      return;
    }
    String hint =
        scope
            .kindOf(name)
            .map(other -> " The name is that of the " + other.noun() + ".")
            .orElse(
                kind == NameKind.AXIS
                    ? " Only an axis of this file counts: an import brings none."
                    : "");
    problems.reportUnknown(
        Regions.of(use),
        Code.UNKNOWN_NAME,
        "There is no " + kind.noun() + " called " + quote(name) + ".",
        meant,
        hint);
  }

  void declare(Declared<T> declared) {
    own.add(declared);
    Declared<T> first = visible.putIfAbsent(declared.name(), declared);
    if (first != null) {
      rivals.put(declared.name(), declared);
      reportDuplicate(declared, first);
    }
  }

  void reportDuplicate(Declared<?> second, Declared<?> first) {
    second
        .problems()
        .report(
            second.nameRegion(),
            Code.DUPLICATE_NAME,
            quote(second.name())
                + " is already declared "
                + where(first)
                + ". Rename one of the two.");
  }

  void importFrom(Namespace<T> other) {
    rivals.putAll(other.rivals);
    other.visible.forEach(
        (name, declared) -> {
          Declared<T> first = visible.putIfAbsent(name, declared);
          if (first != null && first != declared) {
            rivals.put(name, declared);
          }
        });
  }

  private String where(Declared<?> declared) {
    SourceText source = declared.problems().source();
    String line = "on line " + source.line(declared.nameRegion().offset());
    return declared.scope() == scope ? line : line + " of " + source.file().getFileName();
  }
}
