package org.pitchline.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Before this runs, the build has the p2 director install a plain Eclipse, and then our feature
 * from the update site alone. The director fails if the site lacks anything that the feature needs.
 */
class UpdateSiteTest {
  private static final Path ECLIPSE = Built.TARGET.resolve("eclipse");

  @Test
  void installsThePlugInsAndTheirLibrariesButNotTheProduct() throws IOException {
    List<String> installed = bundles(ECLIPSE.resolve("plugins"));
    for (String bundle :
        List.of(
            "org.pitchline.ui", "org.pitchline.catalog", "org.eclipse.xtext", "org.eclipse.gef")) {
      assertTrue(installed.contains(bundle), bundle);
    }
    assertFalse(installed.contains("org.pitchline.app"));
  }

  @Test
  void leavesTheUsersPlatformAlone() throws IOException {
    Path offered = Built.CHECKOUT.resolve("releng/org.pitchline.site/target/repository/plugins");
    assertEquals(
        List.of(),
        bundles(offered).stream()
            .filter(name -> name.matches("org\\.eclipse\\.(ui|core|swt|osgi|e4|equinox).*"))
            .toList());
  }

  private static List<String> bundles(Path folder) throws IOException {
    try (Stream<Path> jars = Files.list(folder)) {
      return jars.map(jar -> jar.getFileName().toString().replaceFirst("_\\d+\\..*", "")).toList();
    }
  }
}
