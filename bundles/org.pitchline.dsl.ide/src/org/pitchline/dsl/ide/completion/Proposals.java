package org.pitchline.dsl.ide.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.dsl.source.TextEdit;

/** Gathers the proposals that match what has been typed: those that start with it come first. */
final class Proposals {
  /** Marks where the caret goes in the text of a proposal. */
  static final String CARET = "\0";

  private final Map<String, Completion> starting = new LinkedHashMap<>();
  private final Map<String, Completion> containing = new LinkedHashMap<>();

  /** The word that the next proposals replace. */
  private Caret caret;

  Proposals(Caret caret) {
    this.caret = caret;
  }

  void moveTo(Caret word) {
    caret = word;
  }

  boolean matches(String label) {
    return placeIn(label) >= 0;
  }

  void keyword(String word, String detail, String text) {
    add(CompletionItemKind.Keyword, word, detail, "", text);
  }

  void choice(String word, String detail) {
    add(CompletionItemKind.EnumMember, word, detail);
  }

  void add(CompletionItemKind kind, String label, String detail) {
    add(kind, label, detail, "", label);
  }

  /** A part is found by any piece of its name, a unit only by its start. */
  void add(CompletionItemKind kind, String label, String detail, String markdown, String text) {
    int found = placeIn(label);
    boolean anywhere =
        kind == CompletionItemKind.Class
            || caret.prefix().length() > 1 && kind != CompletionItemKind.Unit;
    if (found == 0 || found > 0 && anywhere) {
      var edit = new TextEdit(caret.word(), text.replace(CARET, ""));
      int stop = text.contains(CARET) ? text.indexOf(CARET) : text.length();
      (found == 0 ? starting : containing)
          .putIfAbsent(kind + label, new Completion(label, kind, detail, markdown, edit, stop));
    }
  }

  List<Completion> inOrder() {
    return Stream.concat(starting.values().stream(), containing.values().stream()).toList();
  }

  private int placeIn(String label) {
    return label.toLowerCase(Locale.ROOT).indexOf(caret.prefix().toLowerCase(Locale.ROOT));
  }
}
