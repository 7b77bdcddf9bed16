package org.pitchline.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.packages.Shell.Job;
import org.pitchline.packages.Shell.Outcome;

/** {@code ./pitchline} in a fresh checkout whose path holds spaces. */
@EnabledOnOs(OS.LINUX)
class CheckoutTest {
  private static final Set<String> NOT_SOURCE = Set.of(".git", "target", "src-gen", "generated");

  @Test
  void buildsOnceAndAgainOnlyAfterAChange(@TempDir Path scratch)
      throws IOException, InterruptedException {
    Path checkout = scratch.resolve("my checkout");
    copySources(checkout);
    Path pitchline = checkout.resolve("pitchline");
    Path gantry = checkout.resolve("examples/gantry.axis");
    Shell shell = new Shell(scratch).with("XDG_STATE_HOME", scratch.resolve("state"));

    Job checking = shell.start(pitchline, "check", "--format", "json", gantry);
    Outcome bill = shell.run(pitchline, "bom", gantry);
    Outcome check = checking.await();
    assertTrue(check.output().startsWith("{"), check.out());
    assertTrue(bill.output().startsWith("item,"), bill.out());
    assertEquals(1, Stream.of(check, bill).filter(run -> run.err().contains("building")).count());

    Path source =
        checkout.resolve("bundles/org.pitchline.cli/src/org/pitchline/cli/Pitchline.java");
    String text = Files.readString(source);
    Files.writeString(source, text);
    assertEquals("", shell.run(pitchline, "--help").err(), "A file saved unchanged");

    Files.writeString(source, text + "mistake");
    Outcome broken = shell.run(pitchline, "--help");
    assertEquals(2, broken.status());
    assertTrue(broken.err().contains("Pitchline.java"), broken.err());

    Files.writeString(source, text.replace("Exit status", "Changed heading"));
    new Desktop(shell).assertOpensWindow("gantry\\.axis.*Pitchline", pitchline, "studio", gantry);
    Outcome help = shell.run(pitchline, "--help");
    assertTrue(help.output().contains("Changed heading"), help.out());
    assertEquals("", help.err());
  }

  private static void copySources(Path copy) throws IOException {
    Files.walkFileTree(
        Built.CHECKOUT,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            Path relative = Built.CHECKOUT.relativize(folder);
            if (NOT_SOURCE.contains(relative.getFileName().toString())) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(copy.resolve(relative));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(
                file,
                copy.resolve(Built.CHECKOUT.relativize(file)),
                StandardCopyOption.COPY_ATTRIBUTES);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
