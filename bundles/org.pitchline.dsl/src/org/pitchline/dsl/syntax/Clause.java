package org.pitchline.dsl.syntax;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.PartDeclaration;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.vocabulary.BlockType;
import org.pitchline.dsl.vocabulary.DeclarationForm;
import org.pitchline.dsl.vocabulary.Property;

/**
 * A declaration or a statement, seen in the shape that they all have: {@code head words { children
 * }}. It is a view of Xtext's element and its nodes, and holds nothing of its own.
 */
public record Clause(EObject element) {

  /** Returns an element as a clause, unless it is a file or a value. */
  public static Optional<Clause> of(EObject element) {
    boolean clause = element instanceof Declaration || element instanceof Statement;
    return clause ? Optional.of(new Clause(element)) : Optional.empty();
  }

  /** Skipped words may stand beside the node of a clause's element, in that of the rule call. */
  static Optional<Clause> around(ILeafNode leaf) {
    INode node = leaf.getParent();
    while (node.getParent() != null && !node.hasDirectSemanticElement() && !holdsClause(node)) {
      node = node.getParent();
    }
    while (!node.hasDirectSemanticElement()
        && node instanceof ICompositeNode call
        && call.hasChildren()) {
      node = call.getFirstChild();
    }
    EObject found = node.getSemanticElement();
    while (found != null && of(found).isEmpty()) {
      found = found.eContainer();
    }
    return of(found);
  }

  private static boolean holdsClause(INode node) {
    return node.getGrammarElement() instanceof RuleCall call
        && call.eContainer() instanceof Assignment assigned
        && List.of("statements", "declarations").contains(assigned.getFeature());
  }

  public SpecTree tree() {
    return SpecTree.of(element);
  }

  public boolean is(Class<?> type) {
    return type.isInstance(element);
  }

  public boolean is(Key key) {
    return keyword().equals(key.getLiteral());
  }

  public boolean isDeclaration() {
    return element instanceof Declaration;
  }

  /** Returns the clause whose block holds this one. */
  public Optional<Clause> parent() {
    return isDeclaration() ? Optional.empty() : Optional.of(new Clause(element.eContainer()));
  }

  /** Returns the declaration that this is, or is in. */
  public Clause declaration() {
    return new Clause(EcoreUtil2.getContainerOfType(element, Declaration.class));
  }

  public List<Clause> children() {
    return element.eContents().stream()
        .filter(Statement.class::isInstance)
        .map(Clause::new)
        .toList();
  }

  /** Returns the first statement of a type in its block. */
  public Optional<Clause> child(Class<? extends Statement> type) {
    return children().stream().filter(child -> child.is(type)).findFirst();
  }

  public Optional<Clause> child(Key key) {
    return child(key.getLiteral());
  }

  /** Returns the first statement with a keyword by which the core names a part or a place. */
  public Optional<Clause> child(String keyword) {
    return children().stream().filter(child -> child.keyword().equals(keyword)).findFirst();
  }

  /** Returns this clause and all below it, in the order of the text. */
  public Stream<Clause> descendants() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Clause::descendants));
  }

  /** Returns its first word. */
  public Word head() {
    return typed().next();
  }

  /** Returns the keyword that its first word was read as. */
  public String keyword() {
    return keywordOf(head());
  }

  private static String keywordOf(Word word) {
    EObject read = word.leaf().getGrammarElement();
    if (read instanceof EnumLiteralDeclaration key) {
      return key.getLiteral().getValue();
    }
    return read instanceof Keyword keyword ? keyword.getValue() : word.text();
  }

  /** Returns the words between its head and its block, also those that were skipped. */
  public List<Word> words() {
    return Streams.stream(typed())
        .takeWhile(word -> !word.isAny("{", "}") && holds(word))
        .skip(1)
        .toList();
  }

  /** Returns the opening brace of its block. */
  public Optional<Word> open() {
    return Streams.stream(typed()).filter(word -> word.is("{")).findFirst().filter(this::holds);
  }

  /** Returns the closing brace of its block, if that has been typed. */
  public Optional<Word> close() {
    for (INode node : NodeModelUtils.findActualNodeFor(element).getAsTreeIterable().reverse()) {
      if (node instanceof ILeafNode leaf && !leaf.isHidden()) {
        return Optional.of(new Word(leaf)).filter(last -> last.is("}") && holds(last));
      }
    }
    return Optional.empty();
  }

  private boolean holds(Word word) {
    return word.clause().filter(this::equals).isPresent();
  }

  /** Returns all of it, with its block. */
  public Region region() {
    return Region.of(element);
  }

  /** Returns all of it before its block. */
  public Region heading() {
    return head().through(Iterables.getLast(words(), head()));
  }

  /** Returns its value, or its head if it has none. */
  public Region value() {
    return Region.between(Iterables.getFirst(words(), head()).offset(), heading().end());
  }

  /** Returns the name that a declaration gives. */
  public Optional<Word> name() {
    return element instanceof Named named && named.getName() != null
        ? words().stream().filter(word -> word.role() == Word.Role.NAME).findFirst()
        : Optional.empty();
  }

  /** Returns what a statement means in the block that holds it. */
  public Optional<Property> property() {
    return parent().flatMap(Clause::blockType).flatMap(type -> type.property(keyword()));
  }

  public Optional<DeclarationForm> form() {
    return isDeclaration() ? DeclarationForm.startingWith(keyword()) : Optional.empty();
  }

  /** Returns what its own block takes. */
  public Optional<BlockType> blockType() {
    return isDeclaration()
        ? form()
            .flatMap(form -> form.block(is(PartDeclaration.class) ? keywordOf(words().get(0)) : ""))
        : property().flatMap(Property::block);
  }

  private Iterator<Word> typed() {
    Iterator<ILeafNode> leaves =
        NodeModelUtils.findActualNodeFor(element).getLeafNodes().iterator();
    return Iterators.transform(Iterators.filter(leaves, leaf -> !leaf.isHidden()), Word::new);
  }
}
