package org.pitchline.dsl.ide.tree;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.syntax.TextConverter;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Property;
import org.pitchline.dsl.vocabulary.ValueType;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;

/** Finds what a name refers to, in a text and in all that it imports. It reads each file once. */
public final class Scopes {
  /** A declaration that has a name, and the text that holds it. */
  public record Declared(Tree tree, Node node) {
    public Token name() {
      return node.name().orElseThrow();
    }

    public NameKind kind() {
      return node.declares().orElseThrow();
    }
  }

  private final Sources sources;
  private final Map<Path, Optional<Tree>> trees = new HashMap<>();

  /** Starts from a text, which counts in place of its file. */
  public Scopes(Sources sources, Tree start) {
    this.sources = sources;
    trees.put(key(start.source().file()), Optional.of(start));
  }

  /** The kind of name that a word is, whether it declares it or uses it. */
  public static Optional<NameKind> kindOf(Tree.Word word) {
    Node node = word.node();
    if (word.token().kind() == Token.Kind.PART) {
      return node.words().get(0).is("auto") ? Optional.empty() : Optional.of(NameKind.PART);
    }
    if (word.token().kind() != Token.Kind.NAME) {
      return Optional.empty();
    }
    if (node.isDeclaration()) {
      return node.declares();
    }
    ValueType value = node.property().map(Property::value).orElse(null);
    if (value instanceof ValueType.Named named) {
      return Optional.of(named.kind());
    }
    return value instanceof ValueType.Choice ? Optional.empty() : Optional.of(NameKind.LET);
  }

  /** The file that an {@code import} or a {@code trace} names. */
  public static Optional<Path> fileOf(Tree tree, Node node) {
    if (!List.of("import", "trace").contains(node.key())
        || node.words().isEmpty()
        || node.words().get(0).kind() != Token.Kind.STRING) {
      return Optional.empty();
    }
    return beside(tree, TextConverter.unquote(node.words().get(0).text()));
  }

  /** A path as a text means it: relative to that text's own file. */
  public static Optional<Path> beside(Tree tree, String path) {
    try {
      return Optional.of(key(key(tree.source().file()).resolveSibling(path.replace('\\', '/'))));
    } catch (InvalidPathException impossible) {
      return Optional.empty();
    }
  }

  /** The tree of a file, from its editor if it is open; empty if it cannot be read. */
  public Optional<Tree> tree(Path file) {
    return trees.computeIfAbsent(key(file), this::read);
  }

  /** A text and all that it imports, directly or not, the nearest first. */
  public List<Tree> withImports(Tree start) {
    List<Tree> reached = new ArrayList<>(List.of(start));
    Set<Tree> seen = new HashSet<>(reached);
    for (int next = 0; next < reached.size(); next++) {
      Tree importer = reached.get(next);
      for (Node node : importer.declarations()) {
        fileOf(importer, node).flatMap(this::tree).filter(seen::add).ifPresent(reached::add);
      }
    }
    return reached;
  }

  /** The declarations of a kind that a text can use, its own first. */
  public Stream<Declared> visible(Tree tree, NameKind kind) {
    return (kind == NameKind.AXIS ? List.of(tree) : withImports(tree))
        .stream()
            .flatMap(
                holder -> holder.declarations().stream().map(node -> new Declared(holder, node)))
            .filter(declared -> declared.node().name().isPresent() && declared.kind() == kind);
  }

  public Optional<Declared> find(Tree tree, NameKind kind, String name) {
    return visible(tree, kind).filter(declared -> declared.name().is(name)).findFirst();
  }

  /** The declaration that a word is the name of, or refers to. */
  public Optional<Declared> resolve(Tree tree, Tree.Word word) {
    if (word.node().name().filter(word.token()::equals).isPresent()) {
      return Optional.of(new Declared(tree, word.node()));
    }
    return kindOf(word).flatMap(kind -> find(tree, kind, word.token().text()));
  }

  private Optional<Tree> read(Path file) {
    Optional<String> open = sources.openText(file);
    if (open.isEmpty() && !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Tree.of(
              new SourceText(file, open.isPresent() ? open.get() : TextFiles.read(file).text())));
    } catch (TextException reportedByTheAnalysis) {
      return Optional.empty();
    }
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
