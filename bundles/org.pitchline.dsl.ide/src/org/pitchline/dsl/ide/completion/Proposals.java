package org.pitchline.dsl.ide.completion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.dsl.source.TextEdit;

/** Gathers the proposals that match what has been typed: those that start with it come first. */
final class Proposals {
  /** Marks where the caret goes in the text of a proposal. */
  static final String CARET = "\0";

  private final List<Completion> starting = new ArrayList<>();
  private final List<Completion> containing = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();

  static boolean matches(Caret caret, String label) {
    return fold(label).contains(fold(caret.prefix()));
  }

  void add(Caret caret, CompletionItemKind kind, String label, String detail) {
    add(caret, kind, label, detail, "", label);
  }

  void add(
      Caret caret,
      CompletionItemKind kind,
      String label,
      String detail,
      String documentation,
      String text) {
    int found = fold(label).indexOf(fold(caret.prefix()));
    boolean inside =
        found > 0
            && (kind == CompletionItemKind.Class
                || caret.prefix().length() > 1 && kind != CompletionItemKind.Unit);
    if ((found == 0 || inside) && labels.add(kind + label)) {
      String replacement = text.replace(CARET, "");
      int stop = text.contains(CARET) ? text.indexOf(CARET) : text.length();
      (inside ? containing : starting)
          .add(
              new Completion(
                  label,
                  kind,
                  detail,
                  documentation,
                  new TextEdit(caret.word(), replacement),
                  stop));
    }
  }

  List<Completion> inOrder() {
    return Stream.concat(starting.stream(), containing.stream()).toList();
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
