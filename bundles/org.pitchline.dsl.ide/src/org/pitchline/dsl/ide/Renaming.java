package org.pitchline.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.dsl.diagnostic.Wording;
import org.pitchline.dsl.ide.tree.Scopes;
import org.pitchline.dsl.ide.tree.Scopes.Declared;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Characters;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Renames one declaration wherever it is used, or refuses if that would change any meaning. */
final class Renaming {
  private final Scopes scopes;
  private final Tree start;
  private final Token clicked;
  private final Declared target;

  Renaming(Tree start, Scopes scopes, int offset) throws Refusal {
    this.start = start;
    this.scopes = scopes;
    Optional<Tree.Word> word = start.wordAt(offset);
    this.target =
        word.flatMap(found -> scopes.resolve(start, found))
            .orElseThrow(
                () ->
                    new Refusal(
                        "Only the name of a let, a duty, an axis, a mesh or one of your own parts can be renamed."));
    this.clicked = word.orElseThrow().token();
  }

  /** The name under the caret. */
  Region region() {
    return clicked.region();
  }

  List<FileEdits> to(String typed, Collection<Path> otherFiles) throws Refusal {
    String name = typed.strip();
    requireLegal(Characters.plain(name));
    Set<Tree> trees = new LinkedHashSet<>(scopes.withImports(start));
    if (target.kind() != NameKind.AXIS) {
      otherFiles.forEach(
          file -> scopes.tree(file).ifPresent(other -> trees.addAll(scopes.withImports(other))));
    }
    List<FileEdits> changes = new ArrayList<>();
    for (Tree tree : trees) {
      if (scopes.visible(tree, target.kind()).anyMatch(target::equals)) {
        requireFree(tree, Characters.plain(name));
        List<TextEdit> edits =
            uses(tree).stream().map(use -> new TextEdit(use.region(), name)).toList();
        if (!edits.isEmpty()) {
          requireSameReading(tree, edits, name);
          changes.add(new FileEdits(tree.source(), edits));
        }
      }
    }
    return changes;
  }

  private List<Token> uses(Tree tree) throws Refusal {
    String old = target.name().text();
    boolean meansTarget = scopes.find(tree, target.kind(), old).filter(target::equals).isPresent();
    Optional<Token> unclear = tree.skipped().filter(token -> token.is(old)).findFirst();
    if (unclear.isPresent()) {
      throw new Refusal(
          "Mend line "
              + tree.source().line(unclear.get().offset())
              + " of "
              + fileName(tree)
              + " first: it may use "
              + Wording.quote(old)
              + ".");
    }
    List<Token> uses = new ArrayList<>();
    for (Tree.Word word : tree.words()) {
      Token token = word.token();
      if (!token.is(old)) {
        continue;
      }

      boolean declares = word.node().name().filter(token::equals).isPresent();
      if (declares
          ? word.node() == target.node()
          : meansTarget && Scopes.kindOf(word).orElse(null) == target.kind()) {
        uses.add(token);
      }
    }
    return uses;
  }

  private void requireLegal(String name) throws Refusal {
    if (!Characters.isName(name)) {
      throw new Refusal(
          Wording.quote(name)
              + " is not a name. A name holds letters, digits and '_', and does not start with a digit.");
    }
    if (Vocabulary.RESERVED.contains(name)) {
      throw new Refusal(Wording.quote(name) + " is reserved. Choose another name.");
    }
    if (target.kind() == NameKind.LET && Units.isSymbol(name)) {
      throw new Refusal(Wording.quote(name) + " is a unit, so it cannot be the name of a let.");
    }
  }

  private void requireFree(Tree tree, String name) throws Refusal {
    Optional<Declared> taken =
        scopes.find(tree, target.kind(), name).filter(other -> !other.equals(target));
    if (taken.isPresent()) {
      Tree holder = taken.get().tree();
      throw new Refusal(
          "The "
              + target.kind().noun()
              + " on line "
              + holder.source().line(taken.get().name().offset())
              + " of "
              + fileName(holder)
              + " is already called "
              + Wording.quote(name)
              + ".");
    }
  }

  /** Any word may be a name, so a new one could be read as the start of the next statement. */
  private static void requireSameReading(Tree tree, List<TextEdit> edits, String name)
      throws Refusal {
    Tree renamed = Tree.of(TextEdit.apply(tree.source().text(), edits));
    if (!roles(renamed).equals(roles(tree))) {
      throw new Refusal(
          Wording.quote(name)
              + " would change how "
              + fileName(tree)
              + " reads. Choose another name.");
    }
  }

  private static List<Token.Kind> roles(Tree tree) {
    return tree.words().stream().map(word -> word.token().kind()).toList();
  }

  private static String fileName(Tree tree) {
    return String.valueOf(tree.source().file().getFileName());
  }
}
