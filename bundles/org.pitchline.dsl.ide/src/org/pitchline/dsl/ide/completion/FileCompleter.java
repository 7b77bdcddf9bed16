package org.pitchline.dsl.ide.completion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/** Proposes files and folders inside the quotes of an import, a trace or a table. */
final class FileCompleter {
  private FileCompleter() {}

  /** Tells whether the caret is inside quotes, where nothing else is to be proposed. */
  static boolean propose(Caret caret, Proposals proposals) {
    SourceText source = caret.tree().source();
    String line =
        source.text(Region.between(source.lineAt(caret.offset()).offset(), caret.offset()));
    if (line.chars().filter(c -> c == '"').count() % 2 == 0) {
      return false;
    }
    String lead = line.substring(0, line.lastIndexOf('"')).stripTrailing();
    boolean table = lead.endsWith("trace") || lead.matches("(.*\\s)?catalog\\s+\\w+");
    if (table || lead.endsWith("import")) {
      String typed = line.substring(line.lastIndexOf('"') + 1);
      String folder = typed.replaceFirst("[^/\\\\]*$", "");
      proposals.moveTo(
          caret.including(".-").from(caret.offset() - typed.length() + folder.length()));
      String wanted = table ? "(?i).*\\.(csv|tsv|txt)" : "(?i).*\\.axis";
      Path self = source.file().toAbsolutePath().normalize();
      for (Path entry :
          SpecFiles.beside(source, folder + ".").map(SpecFiles::entries).orElse(List.of())) {
        String name = entry.getFileName().toString();
        if (Files.isDirectory(entry) || name.matches(wanted) && !entry.equals(self)) {
          proposals.add(CompletionItemKind.File, name + (Files.isDirectory(entry) ? "/" : ""), "");
        }
      }
    }
    return true;
  }
}
