package org.pitchline.dsl.syntax;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pitchline.dsl.axis.AxisFile;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** A text with Xtext's tree of it, its syntax errors, and ways to find what stands at an offset. */
public final class SpecTree {

  private final SourceText source;
  private final AxisFile root;
  private final SyntaxErrors errors;
  private final Supplier<List<Word>> leaves = Suppliers.memoize(this::findLeaves);
  private final Supplier<List<Word>> words =
      Suppliers.memoize(() -> leaves().stream().filter(word -> !word.leaf().isHidden()).toList());

  SpecTree(SourceText source, AxisFile root) {
    this.source = source;
    this.root = root;
    this.errors = Iterables.getOnlyElement(Iterables.filter(root.eAdapters(), SyntaxErrors.class));
  }

  /** Returns the tree that an element is in. */
  public static SpecTree of(EObject element) {
    return ((AxisResource) element.eResource()).tree();
  }

  /** Returns an element as it is typed. */
  public static String textOf(EObject element) {
    return of(element).source.text(Region.of(element));
  }

  public SourceText source() {
    return source;
  }

  public AxisResource resource() {
    return (AxisResource) root.eResource();
  }

  public AxisFile root() {
    return root;
  }

  public List<Clause> declarations() {
    return root.getDeclarations().stream().map(Clause::new).toList();
  }

  /** Returns the declarations of a type, without those that lack their name. */
  public <D extends Declaration> List<D> declarations(Class<D> type) {
    return root.getDeclarations().stream()
        .filter(
            one -> type.isInstance(one) && !(one instanceof Named named && named.getName() == null))
        .map(type::cast)
        .toList();
  }

  /** Returns what the parser refused, unknown properties and units included. */
  public List<Diagnostic> errors() {
    return errors.all.stream().map(error -> error.in(source)).toList();
  }

  /** Returns the errors that leave the shape of the text in doubt, so that it is not formatted. */
  public List<Diagnostic> errorsOfForm() {
    return errors.ofForm().stream().map(error -> error.in(source)).toList();
  }

  /** Returns whether a declaration has a syntax error, so that its tree is not what was meant. */
  public boolean isDamaged(Declaration declaration) {
    return !errors.all.isEmpty() && errors.damaged.get(new Clause(declaration).head().offset());
  }

  /** Returns whether a statement was skipped in a clause's block. */
  public boolean isIncomplete(Clause clause) {
    return errors.incomplete.get(clause.head().offset());
  }

  /** Returns whether an error at an offset would only echo a syntax error. */
  public boolean isExplained(int offset) {
    return errors.explained.get(offset);
  }

  public boolean isExplained(Clause clause) {
    return !errors.all.isEmpty() && isExplained(clause.head().offset());
  }

  /** Returns the words and the comments, in order. */
  public List<Word> leaves() {
    return leaves.get();
  }

  /** Returns the words without the comments. */
  public List<Word> words() {
    return words.get();
  }

  private List<Word> findLeaves() {
    Iterable<ILeafNode> all = NodeModelUtils.getNode(root).getRootNode().getLeafNodes();
    return Streams.stream(all).flatMap(leaf -> Word.of(leaf).stream()).toList();
  }

  public Stream<Word> comments() {
    return leaves().stream().filter(word -> word.leaf().isHidden());
  }

  /** Returns the last word that starts before an offset. */
  public Optional<Word> wordBefore(int offset) {
    int found = Collections.binarySearch(Lists.transform(words(), Word::offset), offset);
    int count = found >= 0 ? found : -found - 1;
    return count == 0 ? Optional.empty() : Optional.of(words().get(count - 1));
  }

  /** Returns the word, number or text that a caret touches. */
  public Optional<Word> wordAt(int offset) {
    Predicate<Word> touched =
        word -> word.role() != Word.Role.SIGN && word.region().touches(offset);
    return wordBefore(offset + 1).filter(touched).or(() -> wordBefore(offset).filter(touched));
  }

  /** Returns the innermost statement or declaration that a caret touches. */
  public Optional<Clause> clauseAt(int offset) {
    Optional<Clause> clause = wordBefore(offset + 1).flatMap(Word::clause);
    while (clause.isPresent() && !clause.get().region().touches(offset)) {
      clause = clause.get().parent();
    }
    return clause;
  }

  /** Returns some words as they are written, on one line and without comments. */
  public static String oneLine(List<Word> words) {
    StringBuilder line = new StringBuilder();
    int end = -1;
    for (Word word : words) {
      line.append(end >= 0 && word.offset() > end ? " " : "").append(word.leaf().getText());
      end = word.end();
    }
    return line.toString();
  }
}
