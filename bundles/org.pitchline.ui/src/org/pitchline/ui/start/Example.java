package org.pitchline.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.Folders;

/**
 * One of the machines that the build copies into the bundle from the repository's examples.
 *
 * @param entry its path in the bundle
 * @param title the name of its machine
 * @param summary its opening comment
 */
public record Example(String entry, String title, String summary) {
  private static final Pattern MACHINE = Pattern.compile("(?m)^machine\\s+\"([^\"]+)\"");

  /** The examples by title. Files that name no machine are there only to be imported. */
  public static List<Example> all() {
    return entries().stream()
        .filter(entry -> Folders.isSpec(Path.of(entry)))
        .<Example>mapMulti(
            (entry, examples) -> {
              String text = new String(read(entry), StandardCharsets.UTF_8);
              Matcher machine = MACHINE.matcher(text);
              if (machine.find()) {
                examples.accept(new Example(entry, machine.group(1), openingComment(text)));
              }
            })
        .sorted(Comparator.comparing(Example::title))
        .toList();
  }

  /** Opens a copy that the user may change. A copy that is already there is left as it is. */
  public void open(IWorkbenchPage page) {
    Path home = FileDialogs.stateFolder();
    try {
      for (String each : entries()) {
        Path copy = home.resolve(each);
        if (Files.notExists(copy)) {
          Files.createDirectories(copy.getParent());
          Files.write(copy, read(each));
        }
      }
      FileOpener.show(page, home.resolve(entry));
    } catch (IOException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Not Opened",
          "The examples could not be copied to " + home + ": " + e.getMessage());
    }
  }

  private static String openingComment(String text) {
    return text.lines()
        .dropWhile(line -> !line.startsWith("//"))
        .takeWhile(line -> line.startsWith("//"))
        .map(line -> line.substring(2).strip())
        .collect(Collectors.joining(" "));
  }

  private static List<String> entries() {
    return Stream.ofNullable(bundle().findEntries("examples", "*.*", true))
        .flatMap(found -> Collections.list(found).stream())
        .map(url -> url.getPath().substring(1))
        .toList();
  }

  private static byte[] read(String entry) {
    try (InputStream in = bundle().getEntry(entry).openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(Example.class);
  }
}
