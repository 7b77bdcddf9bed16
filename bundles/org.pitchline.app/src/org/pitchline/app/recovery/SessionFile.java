package org.pitchline.app.recovery;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.pitchline.app.recovery.OpenFile.Draft;

/**
 * The record of one workbench's open files. It exists only while some are open, so one that is
 * found at the start was left by a crash. It is a properties file, which can hold any character.
 */
public record SessionFile(Path path) {
  public static SessionFile in(Path folder) {
    return new SessionFile(folder.resolve("open-files.properties"));
  }

  public boolean exists() {
    return Files.exists(path);
  }

  /** The files in the order of their tabs; none if there is no record. */
  public List<OpenFile> read() throws IOException {
    var entries = new Properties();
    try (InputStream in = Files.newInputStream(path)) {
      entries.load(in);
      var files = new ArrayList<OpenFile>();
      int count = Integer.parseInt(required(entries, "count"));
      for (int index = 0; index < count; index++) {
        files.add(read(entries, index + "."));
      }
      return files;
    } catch (NoSuchFileException none) {
      return List.of();
    } catch (IllegalArgumentException e) {
      throw new IOException(path + " is damaged: " + e.getMessage(), e);
    }
  }

  /** Replaces the record so that a power cut at any moment leaves the old or the new one whole. */
  public void write(List<OpenFile> files) throws IOException {
    Path next = path.resolveSibling(path.getFileName() + ".next");
    if (files.isEmpty()) {
      Files.deleteIfExists(path);
      Files.deleteIfExists(next);
      return;
    }
    var entries = new Properties();
    entries.setProperty("count", String.valueOf(files.size()));
    for (int index = 0; index < files.size(); index++) {
      put(entries, index + ".", files.get(index));
    }
    try (FileChannel channel = FileChannel.open(next, CREATE, WRITE, TRUNCATE_EXISTING)) {
      entries.store(Channels.newOutputStream(channel), "Pitchline's open files");
      channel.force(true);
    }
    Files.move(next, path, ATOMIC_MOVE);
  }

  /** Moves a record that could not be restored out of the next one's way, and says where to. */
  Path setAside() throws IOException {
    String name = "open-files-" + System.currentTimeMillis() + ".properties";
    return Files.move(path, path.resolveSibling(name));
  }

  private static void put(Properties entries, String prefix, OpenFile file) {
    entries.setProperty(prefix + "file", file.path().toUri().toString());
    entries.setProperty(prefix + "active", String.valueOf(file.active()));
    file.draft()
        .ifPresent(
            draft -> {
              entries.setProperty(prefix + "text", draft.text());
              entries.setProperty(prefix + "caret", String.valueOf(draft.caret()));
              entries.setProperty(prefix + "fileTime", String.valueOf(draft.fileTime()));
            });
  }

  private static OpenFile read(Properties entries, String prefix) {
    Optional<Draft> draft =
        Optional.ofNullable(entries.getProperty(prefix + "text"))
            .map(
                text ->
                    new Draft(
                        text,
                        Integer.parseInt(required(entries, prefix + "caret")),
                        Long.parseLong(required(entries, prefix + "fileTime"))));
    return new OpenFile(
        Path.of(URI.create(required(entries, prefix + "file"))),
        Boolean.parseBoolean(entries.getProperty(prefix + "active")),
        draft);
  }

  private static String required(Properties entries, String key) {
    return Optional.ofNullable(entries.getProperty(key))
        .orElseThrow(() -> new IllegalArgumentException(key + " is missing"));
  }
}
