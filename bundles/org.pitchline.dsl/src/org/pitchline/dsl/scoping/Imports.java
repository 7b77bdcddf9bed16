package org.pitchline.dsl.scoping;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.pitchline.dsl.axis.Import;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.syntax.AxisResource;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;

/**
 * The files that one file imports. Unlike Xtext's own imports they are paths, reach to any depth,
 * and may be the unsaved texts of an editor, which the resource set offers as the load option
 * {@link Sources}.
 */
public final class Imports {
  private final Map<Import, AxisResource> targets = new HashMap<>();
  private final Map<Import, Rejection> refusals = new HashMap<>();
  private final Set<AxisResource> files = new LinkedHashSet<>();
  private final Set<Path> paths = new HashSet<>();
  private Optional<String> firstFailure = Optional.empty();

  /** The chain holds the files that are being opened, each by the one before it. */
  private Imports(AxisResource file, List<Path> chain) {
    chain.add(identity(file.tree().source().file()));
    for (Import statement : file.tree().declarations(Import.class)) {
      if (statement.getPath() != null) {
        follow(statement, file, chain);
      }
    }
    chain.remove(chain.size() - 1);
  }

  public static Imports of(AxisResource file) {
    return file.derived(Imports.class, () -> new Imports(file, new ArrayList<>()));
  }

  /** Returns the files at any depth, each after those that it imports. */
  public Set<AxisResource> files() {
    return Collections.unmodifiableSet(files);
  }

  /** Returns the absolute paths that are named at any depth, found or not. */
  public Set<Path> paths() {
    return Collections.unmodifiableSet(paths);
  }

  public Optional<AxisResource> target(Import statement) {
    return Optional.ofNullable(targets.get(statement));
  }

  public Optional<Rejection> refusal(Import statement) {
    return Optional.ofNullable(refusals.get(statement));
  }

  /** Returns the path of an import that was refused, in which any unknown name may be declared. */
  public Optional<String> firstFailure() {
    return firstFailure;
  }

  /** Returns a file of a resource set, and loads it from its editor or the disk if need be. */
  public static AxisResource open(Path path, AxisResource neighbour) throws TextException {
    ResourceSet set = neighbour.getResourceSet();
    Path real = identity(path);
    if (set.getResource(URI.createFileURI(real.toString()), false) instanceof AxisResource known
        && known.tree() != null) {
      return known;
    }
    Sources sources = (Sources) set.getLoadOptions().getOrDefault(Sources.class, Sources.DISK);
    Optional<String> unsaved =
        sources.openText(path.toAbsolutePath().normalize()).or(() -> sources.openText(real));
    String text = unsaved.isPresent() ? unsaved.get() : TextFiles.read(path).text();
    return load(
        neighbour.getResourceServiceProvider().get(AxisResource.class),
        new SourceText(path, text),
        set);
  }

  /** Loads a text into a fresh resource, under the address by which importers will look for it. */
  public static AxisResource load(AxisResource fresh, SourceText source, ResourceSet set) {
    fresh.setURI(URI.createFileURI(identity(source.file()).toString()));
    set.getResources().add(fresh);
    fresh.load(source);
    return fresh;
  }

  private void follow(Import statement, AxisResource importer, List<Path> chain) {
    try {
      AxisResource target = open(statement, importer, chain);
      Imports further = target.derived(Imports.class, () -> new Imports(target, chain));
      targets.put(statement, target);
      files.addAll(further.files);
      files.add(target);
      paths.addAll(further.paths);
      firstFailure = firstFailure.or(further::firstFailure);
    } catch (Rejection refusal) {
      refusals.put(statement, refusal);
      firstFailure = firstFailure.or(() -> Optional.of(statement.getPath()));
    }
  }

  private AxisResource open(Import statement, AxisResource importer, List<Path> chain)
      throws Rejection {
    String typed = statement.getPath();
    if (typed.isBlank()) {
      throw Code.BAD_IMPORT.at(statement, "This import names no file.");
    }
    Path path = locate(statement, typed, Code.BAD_IMPORT);
    paths.add(path.toAbsolutePath().normalize());
    int start = chain.indexOf(identity(path));
    if (start >= 0) {
      String cycle =
          Stream.concat(chain.stream().skip(start), Stream.of(chain.get(start)))
              .map(file -> String.valueOf(file.getFileName()))
              .collect(Collectors.joining(" -> "));
      throw Code.CYCLE.at(statement, "This import makes a cycle: " + cycle + ".");
    } else if (chain.size() > Limits.DEPTH) {
      throw Code.CHAIN_TOO_LONG.at(statement, Limits.chainOf("imports"));
    }
    try {
      return open(path, importer);
    } catch (TextException e) {
      throw Code.BAD_IMPORT.at(statement, "Cannot import " + quote(typed) + ". " + e.getMessage());
    }
  }

  /** Resolves a path against the file of the statement that names it. */
  public static Path locate(EObject statement, String typed, Code code) throws Rejection {
    try {
      return SpecTree.of(statement).source().sibling(typed);
    } catch (InvalidPathException e) {
      throw code.at(
          statement, quote(typed) + " is not a path on this system. " + e.getReason() + ".");
    }
  }

  /** Two paths to one file, through a link or in another letter case, are one import. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }
}
