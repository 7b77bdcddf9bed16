package org.pitchline.dsl.ide.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Property;

/**
 * A declaration or a statement: {@code head words { children }}.
 *
 * <p>Unlike the parser's tree it keeps the words that are wrong or unfinished, which are the ones
 * that the user wants help with.
 */
public final class Node {
  private final Node parent;
  private final Token head;
  private final List<Token> words = new ArrayList<>();
  private final List<Node> children = new ArrayList<>();
  private Token open;
  private Token close;

  Node(Node parent, Token head) {
    this.parent = parent;
    this.head = head;
  }

  /** The statement whose block holds this one; empty for a declaration. */
  public Optional<Node> parent() {
    return Optional.ofNullable(parent);
  }

  /** The declaration that this is, or is in. */
  public Node declaration() {
    return parent == null ? this : parent.declaration();
  }

  public boolean isDeclaration() {
    return parent == null;
  }

  /** The first word. */
  public Token head() {
    return head;
  }

  public String key() {
    return head.text();
  }

  /** The tokens between the first word and the block, without comments. */
  public List<Token> words() {
    return Collections.unmodifiableList(words);
  }

  public List<Node> children() {
    return Collections.unmodifiableList(children);
  }

  /** The first statement in the block that has one of the keys. */
  public Optional<Node> child(String... keys) {
    List<String> wanted = List.of(keys);
    return children.stream().filter(child -> wanted.contains(child.key())).findFirst();
  }

  /** The opening brace. Like the closing one, it has no length if it was not typed. */
  public Optional<Token> open() {
    return Optional.ofNullable(open);
  }

  public Optional<Token> close() {
    return Optional.ofNullable(close);
  }

  /** From the first word to the last word or the closing brace. */
  public Region region() {
    return Region.between(head.offset(), close != null ? close.end() : wordsEnd());
  }

  /** Where the last word before the block ends. */
  public int wordsEnd() {
    return words.isEmpty() ? head.end() : words.get(words.size() - 1).end();
  }

  /** The name that a declaration gives. */
  public Optional<Token> name() {
    return declares()
        .flatMap(kind -> words.stream().filter(word -> word.kind() == Token.Kind.NAME).findFirst());
  }

  /** The kind of name that a declaration gives. */
  public Optional<NameKind> declares() {
    return Optional.ofNullable(
        switch (parent == null ? key() : "") {
          case "let" -> NameKind.LET;
          case "duty" -> NameKind.DUTY;
          case "part" -> NameKind.PART;
          case "mesh" -> NameKind.MESH;
          case "linear", "rotary", "indexer" -> NameKind.AXIS;
          default -> null;
        });
  }

  /** What a statement's key means in the block that holds it. */
  public Optional<Property> property() {
    return parent().flatMap(Node::blockType).flatMap(type -> type.property(key()));
  }

  /** The kind of this node's own block. */
  public Optional<BlockType> blockType() {
    if (parent != null) {
      return property().flatMap(Property::block);
    }
    return switch (key()) {
      case "linear" -> Optional.of(BlockType.LINEAR_AXIS);
      case "rotary" -> Optional.of(BlockType.ROTARY_AXIS);
      case "indexer" -> Optional.of(BlockType.INDEXER);
      case "mesh" -> Optional.of(BlockType.MESH);
      case "duty" -> Optional.of(BlockType.DUTY);
      case "part" -> words.stream().findFirst().flatMap(kind -> BlockType.ofPart(kind.text()));
      default -> Optional.empty();
    };
  }

  /** This node and all below it, in the order of the text. */
  public Stream<Node> descendants() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Node::descendants));
  }

  void add(Token word) {
    words.add(word);
  }

  void add(Node child) {
    children.add(child);
  }

  void opensWith(Token brace) {
    open = brace;
  }

  void closesWith(Token brace) {
    close = brace;
  }
}
