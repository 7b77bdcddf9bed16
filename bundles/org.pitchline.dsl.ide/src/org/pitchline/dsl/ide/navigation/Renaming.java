package org.pitchline.dsl.ide.navigation;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** Renames one declaration wherever it is used, or refuses if that would change any meaning. */
public final class Renaming {
  private Renaming() {}

  public static Refusal notAName() {
    return new Refusal(
        "Only the name of a let, a duty, an axis, a mesh or one of your own parts can be renamed.");
  }

  public static List<FileEdits> rename(References references, String typed) throws Refusal {
    String name = typed.strip();
    Named target = references.target;
    requireLegal(NameKind.of(target.eClass()), PlainText.of(name));
    List<FileEdits> changes = new ArrayList<>();
    for (SpecTree file : references.files) {
      requireFree(file, target, PlainText.of(name));
      requireClear(file, target.getName());
      List<TextEdit> edits =
          references.in(file).stream().map(use -> new TextEdit(use.region(), name)).toList();
      if (!edits.isEmpty()) {
        requireSameReading(file, edits, name);
        changes.add(new FileEdits(file.source(), edits));
      }
    }
    return changes;
  }

  private static void requireLegal(NameKind kind, String name) throws Refusal {
    if (!PlainText.isName(name)) {
      throw new Refusal(Vocabulary.whyNoName(name));
    }
    if (Vocabulary.RESERVED.contains(name)) {
      throw new Refusal(quote(name) + " is reserved. Choose another name.");
    }
    if (kind == NameKind.LET && Units.isSymbol(name)) {
      throw new Refusal(quote(name) + " is a unit, so it cannot be the name of a let.");
    }
  }

  private static void requireFree(SpecTree file, Named target, String name) throws Refusal {
    Named taken = FileScopes.of(file.root()).rivalsOf(target, name).findFirst().orElse(null);
    if (taken != null) {
      String noun = NameKind.of(taken.eClass()).noun();
      String place = place(SpecTree.of(taken), FileScopes.nameOf(taken).offset());
      throw new Refusal("The " + noun + " on " + place + " is already called " + quote(name) + ".");
    }
  }

  /** In a broken statement, nobody can tell what a word refers to. */
  private static void requireClear(SpecTree file, String old) throws Refusal {
    for (Word word : file.words()) {
      if (word.is(old) && (word.role() == Word.Role.SKIPPED || file.isExplained(word.offset()))) {
        throw new Refusal(
            "Mend " + place(file, word.offset()) + " first: it may use " + quote(old) + ".");
      }
    }
  }

  /** Any word may be a name, so a new one could be read as the start of the next statement. */
  private static void requireSameReading(SpecTree file, List<TextEdit> edits, String name)
      throws Refusal {
    if (!roles(AxisLanguage.parse(file.source().with(edits))).equals(roles(file))) {
      String fault = " would change how " + file.source().file().getFileName() + " reads.";
      throw new Refusal(quote(name) + fault + " Choose another name.");
    }
  }

  private static List<Word.Role> roles(SpecTree file) {
    return file.words().stream().map(Word::role).toList();
  }

  private static String place(SpecTree file, int offset) {
    return "line " + file.source().line(offset) + " of " + file.source().file().getFileName();
  }
}
