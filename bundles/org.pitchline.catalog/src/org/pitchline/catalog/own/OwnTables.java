package org.pitchline.catalog.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchline.catalog.ExtendedCatalog;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.files.text.TextException;

/**
 * Reads each of the user's tables once, and again when its file has changed. While nothing changes
 * it hands out the same catalogue, so that what was sized against that can be kept. Safe for
 * several threads.
 */
public final class OwnTables {
  private static final int KEPT = 16;

  private record Version(
      Path file, List<PartKind> kinds, long size, FileTime modified, Object identity) {}

  /** Compares tables as objects, since an unchanged file gives the same one. */
  private record Extension(Catalog base, OwnTable table, Catalog extended) {}

  private final Map<Version, OwnTable> tables = new LinkedHashMap<>();
  private final Deque<Extension> extensions = new ArrayDeque<>();

  /** Returns the table in a file as it is now. A file that cannot be read is a fatal fault. */
  public synchronized OwnTable read(Path file, List<PartKind> kinds) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isOther()) {
        return unreadable(file, "This is a device or a pipe, not a file.");
      }
      var version =
          new Version(
              file.toRealPath(),
              kinds,
              attributes.size(),
              attributes.lastModifiedTime(),
              attributes.fileKey());
      if (!tables.containsKey(version)) {
        tables.put(version, OwnTable.read(file, kinds));
        if (tables.size() > KEPT) {
          tables.remove(tables.keySet().iterator().next());
        }
      }
      return tables.get(version);
    } catch (IOException refusal) {
      // Not remembered: a lock or a permission can be lifted with no change to the file.
      return unreadable(file, TextException.of(file, refusal).getMessage());
    }
  }

  /** Returns a catalogue with the parts of a table besides its own. */
  public synchronized Catalog extend(Catalog base, OwnTable table) {
    for (Extension known : extensions) {
      if (known.base() == base && known.table() == table) {
        return known.extended();
      }
    }
    Catalog extended =
        new ExtendedCatalog(base, table.entries().stream().map(OwnTable.Entry::part).toList());
    extensions.addFirst(new Extension(base, table, extended));
    if (extensions.size() > KEPT) {
      extensions.removeLast();
    }
    return extended;
  }

  private static OwnTable unreadable(Path file, String reason) {
    return new OwnTable(
        String.valueOf(file.getFileName()), List.of(), List.of(new TableFault(0, true, reason)));
  }
}
