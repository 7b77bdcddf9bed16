package org.pitchline.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.core.part.PartKind;

/**
 * The dependency rule between the bundles. A bundle can compile only against what its manifest asks
 * for, so the manifests hold the rule even for the bundles that are not on this class path.
 */
class ArchitectureTest {
  private static final Path BUNDLES = Run.ROOT.resolve("bundles");
  private static final String OURS = "org.pitchline.";

  private static final Pattern PACKAGE =
      Pattern.compile("org\\.pitchline(\\.[a-z]+)+(?=;|\\.[A-Z])");

  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          entry("core", ""),
          entry("files", "core"),
          entry("catalog", "core files"),
          entry("model", "core"),
          entry("dsl", "core files catalog model"),
          entry("dsl.ide", "core files catalog model dsl"),
          entry("export", "core model"),
          entry("cli", "core files catalog model dsl dsl.ide export"),
          entry("diagram", "core model"),
          entry("ui", "core files catalog model dsl dsl.ide export diagram"),
          entry("app", "ui"));

  private static final Set<String> WITH_WINDOWS = Set.of("diagram", "ui", "app");

  private static final JavaClasses HEADLESS =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.pitchline");

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      return folders
          .map(folder -> folder.getFileName().toString())
          .filter(name -> name.startsWith(OURS) && !name.endsWith(".tests"))
          .map(name -> name.substring(OURS.length()))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleUsesOnlyThoseBelowIt(String bundle) throws IOException {
    assertTrue(MAY_USE.containsKey(bundle), bundle + " has no place in the dependency rule");
    var used = new TreeSet<String>();
    for (String name : requirements(bundle)) {
      if (name.startsWith(OURS)) {
        used.add(owner(name.substring(OURS.length())));
      } else if (!WITH_WINDOWS.contains(bundle)) {
        assertFalse(
            name.matches("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d|core\\.resources).*"),
            bundle + " uses " + name);
      }
    }
    used.removeAll(List.of(MAY_USE.get(bundle).split(" ")));
    assertEquals(Set.of(), used, bundle);
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheLayoutModelIsPublicApi(String bundle) throws IOException {
    for (String export : clauses(bundle, "Export-Package")) {
      assertTrue(
          export.contains("x-friends")
              || export.contains("x-internal")
              || export.startsWith("org.pitchline.model.layout"),
          export);
    }
  }

  /** Read from the sources, so that it covers the workbench and leaves generated code out. */
  @Test
  void noPackagesFormACycle() throws IOException {
    MutableGraph<String> uses = GraphBuilder.directed().build();
    for (String bundle : bundles()) {
      for (Path file : sources(bundle)) {
        // The first package that a file names is its own.
        List<String> named =
            PACKAGE
                .matcher(Files.readString(file))
                .results()
                .map(found -> found.group())
                .distinct()
                .toList();
        if (!file.endsWith("package-info.java")) {
          named.stream().skip(1).forEach(used -> uses.putEdge(named.get(0), used));
        }
      }
    }
    assertTrue(uses.hasEdgeConnecting("org.pitchline.ui.results", "org.pitchline.core.result"));
    assertEquals(
        List.of(),
        uses.edges().stream()
            .filter(edge -> Graphs.reachableNodes(uses, edge.target()).contains(edge.source()))
            .toList());
  }

  @Test
  void theCoreNamesNoVendor() throws IOException {
    Set<String> vendors =
        Stream.of(PartKind.values())
            .flatMap(kind -> VendorCatalog.standard().parts(kind).stream())
            .map(part -> part.name().vendor())
            .collect(Collectors.toSet());
    Pattern named = Pattern.compile("\\b(" + String.join("|", vendors) + ")\\b");
    for (Path file : sources("core")) {
      assertFalse(named.matcher(Files.readString(file)).find(), file.toString());
    }
  }

  @Test
  void theCoreNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.pitchline.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.pitchline.core..", "java..")
        .check(HEADLESS);
  }

  @Test
  void theCoreReadsNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.pitchline.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..")
        .check(HEADLESS);
  }

  @Test
  void onlyMainTouchesTheStandardStreams() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..antlr..")
        .and()
        .doNotBelongToAnyOf(Main.class)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(HEADLESS);
  }

  private static List<Path> sources(String bundle) throws IOException {
    return Run.filesBelow(BUNDLES.resolve(OURS + bundle + "/src"), ".java");
  }

  /** The bundle that has this name, or that holds the package of this name. */
  private static String owner(String name) {
    return MAY_USE.containsKey(name) || !name.contains(".")
        ? name
        : owner(name.substring(0, name.lastIndexOf('.')));
  }

  private static List<String> requirements(String bundle) throws IOException {
    return Stream.concat(
            clauses(bundle, "Require-Bundle").stream(), clauses(bundle, "Import-Package").stream())
        .map(clause -> clause.split(";")[0].strip())
        .toList();
  }

  private static List<String> clauses(String bundle, String header) throws IOException {
    try (InputStream in =
        Files.newInputStream(BUNDLES.resolve(OURS + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(header);
      return value == null ? List.of() : List.of(value.replaceAll("\"[^\"]*\"", "").split(",\\s*"));
    }
  }
}
