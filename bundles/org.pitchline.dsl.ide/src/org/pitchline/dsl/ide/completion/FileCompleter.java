package org.pitchline.dsl.ide.completion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.SpecTree;

/** Proposes files and folders inside the quotes of an {@code import} or a {@code trace}. */
final class FileCompleter {
  private final Caret caret;
  private final Proposals proposals;

  FileCompleter(Caret caret, Proposals proposals) {
    this.caret = caret;
    this.proposals = proposals;
  }

  /** Tells whether the caret is inside quotes, where nothing else is to be proposed. */
  boolean proposeInQuotes() {
    SpecTree tree = caret.tree();
    int lineStart = tree.source().lineAt(caret.offset()).offset();
    String line = tree.source().text(Region.between(lineStart, caret.offset()));
    if (line.chars().filter(c -> c == '"').count() % 2 == 0) {
      return false;
    }
    int quote = line.lastIndexOf('"');
    String lead = line.substring(0, quote).stripTrailing();
    if (lead.endsWith("import")) {
      propose(line.substring(quote + 1), ".axis");
    } else if (lead.endsWith("trace") || lead.matches("(.*\\s)?catalog\\s+\\w+")) {
      propose(line.substring(quote + 1), ".csv", ".tsv", ".txt");
    }
    return true;
  }

  private void propose(String typed, String... extensions) {
    int nameStart = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1;
    Caret name =
        Caret.at(caret.tree(), caret.offset(), ".-")
            .from(caret.offset() - typed.length() + nameStart);
    Path self = caret.tree().source().file().toAbsolutePath().normalize();
    for (Path entry :
        SpecFiles.beside(caret.tree().source(), typed.substring(0, nameStart) + ".")
            .map(SpecFiles::entries)
            .orElse(List.of())) {
      String label = entry.getFileName().toString();
      if (Files.isDirectory(entry)) {
        proposals.add(name, CompletionItemKind.File, label + "/", "");
      } else if (!entry.equals(self)
          && Arrays.stream(extensions).anyMatch(label.toLowerCase(Locale.ROOT)::endsWith)) {
        proposals.add(name, CompletionItemKind.File, label, "");
      }
    }
  }
}
