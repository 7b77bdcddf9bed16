package org.pitchline.dsl.scoping;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.MultimapBasedScope;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.diagnostic.Spelling;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.AxisResource;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/**
 * The names that one file can use, as one Xtext scope for each kind. No name hides another: a scope
 * holds every declaration of a name, the imported ones first, and validation refuses a second.
 */
public final class FileScopes {
  private final AxisResource file;
  private final Spelling spelling = new Spelling();
  private final Map<NameKind, Map<String, Named>> firsts = new EnumMap<>(NameKind.class);
  private final Map<NameKind, IScope> scopes = new EnumMap<>(NameKind.class);

  private FileScopes(AxisResource file) {
    this.file = file;
    Set<AxisResource> imported = Imports.of(file).files();
    for (NameKind kind : NameKind.values()) {
      List<Named> visible = new ArrayList<>();
      for (AxisResource other : kind == NameKind.AXIS ? Set.<AxisResource>of() : imported) {
        visible.addAll(other.tree().declarations(kind.type()));
      }
      visible.addAll(file.tree().declarations(kind.type()));
      firsts.put(kind, new LinkedHashMap<>());
      visible.forEach(named -> firsts.get(kind).putIfAbsent(named.getName(), named));
      scopes.put(kind, scopeOf(visible, kind == NameKind.LET ? BuiltIns.SCOPE : IScope.NULLSCOPE));
    }
  }

  /** Returns the scopes of the file that an element is in. */
  public static FileScopes of(EObject element) {
    AxisResource file = (AxisResource) element.eResource();
    return file.derived(FileScopes.class, () -> new FileScopes(file));
  }

  static IScope scopeOf(List<Named> all, IScope outer) {
    var named = all.stream().map(one -> EObjectDescription.create(one.getName(), one)).toList();
    return MultimapBasedScope.createScope(outer, named, false);
  }

  IScope scope(NameKind kind) {
    return scopes.get(kind);
  }

  /** Returns the first declaration of each name, without the built-in ones. */
  public Map<String, Named> visible(NameKind kind) {
    return Collections.unmodifiableMap(firsts.get(kind));
  }

  /** Returns the file's speller, whose patience is shared by all its messages. */
  public Spelling spelling() {
    return spelling;
  }

  /** Returns the visible names that a misspelt one may have been meant to be. */
  public List<String> nearest(NameKind kind, String name) {
    return spelling.nearest(name, visible(kind).keySet());
  }

  /** Returns the declarations of a name that this file can see. */
  public Stream<Named> declarationsOf(NameKind kind, String name) {
    return Streams.stream(scope(kind).getElements(QualifiedName.create(name)))
        .map(found -> (Named) found.getEObjectOrProxy())
        .filter(named -> !BuiltIns.holds(named));
  }

  /**
   * Returns the declarations that leave no room for another of a name in this file. Results are
   * reported by name, so an axis and a mesh of one file cannot share one.
   */
  public Stream<Named> rivalsOf(Named named, String name) {
    NameKind kind = NameKind.of(named.eClass());
    Stream<Named> alike = declarationsOf(kind, name);
    if (named instanceof Sizable && named.eResource() == file) {
      NameKind other = kind == NameKind.AXIS ? NameKind.MESH : NameKind.AXIS;
      alike =
          Stream.concat(declarationsOf(other, name).filter(one -> one.eResource() == file), alike);
    }
    return alike.filter(one -> one != named);
  }

  /** Returns why one of the file's declarations cannot have its name. */
  public Optional<Rejection> refusal(Named named) {
    String name = named.getName();
    if (Vocabulary.RESERVED.contains(name)) {
      return Optional.of(
          Code.RESERVED_NAME.at(
              nameOf(named), quote(name) + " is reserved, and cannot be a name."));
    } else if (named instanceof Let && Units.isReserved(name)) {
      return Optional.of(
          Code.RESERVED_NAME.at(nameOf(named), quote(name) + " is a unit, and cannot name a let."));
    }
    return rivalsOf(named, name)
        .filter(one -> one.eResource() != file || nameOf(one).offset() < nameOf(named).offset())
        .findFirst()
        .map(first -> " is already declared " + where(first) + ". Rename one of the two.")
        .map(fault -> Code.DUPLICATE_NAME.at(nameOf(named), quote(name) + fault));
  }

  /** Returns where a declaration stands, as a message in this file says it. */
  public String where(Named named) {
    SourceText source = SpecTree.of(named).source();
    String line = "on line " + source.line(nameOf(named).offset());
    return named.eResource() == file ? line : line + " of " + source.file().getFileName();
  }

  public static Region nameOf(Named named) {
    return new Clause(named).name().orElseThrow().region();
  }

  /** Returns a name that nothing of a kind has here: the wanted one, or that with a number. */
  public String freeName(NameKind kind, String wanted) {
    String name = wanted;
    for (int number = 2; visible(kind).containsKey(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }
}
