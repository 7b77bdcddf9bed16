package org.pitchline.export.file;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Writes a file whole or not at all: into a new file beside it, which then takes its name. */
public final class ExportFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private ExportFile() {}

  /**
   * Writes a file. An earlier file of that name keeps its permissions, and a link is followed.
   *
   * @throws ExportException if it cannot be written; an earlier file is then as it was
   */
  public static void write(Path file, Content content) throws ExportException {
    try {
      if (Files.isDirectory(file)) {
        throw new ExportException(file, "it is a folder", null);
      }
      if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
        throw new ExportException(file, "it is read-only, or not a plain file", null);
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (!Files.isDirectory(target.getParent())) {
        throw new ExportException(file, "there is no folder " + target.getParent(), null);
      }
      replace(target, content);
    } catch (IOException e) {
      throw new ExportException(file, reasonOf(e), e);
    } catch (UncheckedIOException e) {
      throw new ExportException(file, reasonOf(e.getCause()), e);
    }
  }

  /** Returns the one of some formats whose extension a file has, in any letter case. */
  public static <F> Optional<F> formatOf(Path file, F[] formats, Function<F, String> extension) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Arrays.stream(formats)
        .filter(each -> name.endsWith("." + extension.apply(each)))
        .findFirst();
  }

  /** Returns a buffered writer of UTF-8, which the caller must flush. */
  public static Writer text(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".pitchline-" + UUID.randomUUID() + ".tmp");
    // This covers an interrupt from the keyboard, which runs no finally block.
    draft.toFile().deleteOnExit();
    try {
      try (var channel =
              FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
          var out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      var permissions = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (permissions != null && Files.exists(target)) {
        permissions.setPermissions(Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String reasonOf(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied, or another program has it open";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason.replaceFirst("[.\\s]+$", "");
  }
}
