package org.pitchline.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchline.core.part.PartKind;

/** What a vendor decides comes with the catalogue, so that a new vendor needs no change of rule. */
class CoreNamesNoVendorTest {
  private static final Path CORE = Path.of("../org.pitchline.core/src");

  @Test
  void noSourceOfTheCoreNamesAVendorOrASeries() throws IOException {
    var names = new TreeSet<String>();
    Row.read("vendors").forEach(row -> names.add(row.text("vendor")));
    for (PartKind kind : PartKind.values()) {
      VendorCatalog.standard().parts(kind).stream()
          .map(part -> part.listing().series())
          .filter(series -> series.matches("[A-Z0-9-]{3,}"))
          .forEach(names::add);
    }
    Pattern named = Pattern.compile("\\b(" + String.join("|", names) + ")(\\b|\\d)");
    List<Path> sources;
    try (Stream<Path> files = Files.walk(CORE)) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertFalse(sources.isEmpty());
    var found = new ArrayList<String>();
    for (Path source : sources) {
      named
          .matcher(Files.readString(source))
          .results()
          .forEach(match -> found.add(source.getFileName() + ": " + match.group(1)));
    }
    assertEquals(List.of(), found);
  }
}
