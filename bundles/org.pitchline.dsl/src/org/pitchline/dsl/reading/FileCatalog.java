package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.catalog.own.OwnTable;
import org.pitchline.catalog.own.TableFault;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.English;
import org.pitchline.dsl.axis.Declaration;
import org.pitchline.dsl.axis.Import;
import org.pitchline.dsl.axis.PartTable;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.syntax.AxisResource;
import org.pitchline.dsl.vocabulary.Vocabulary;

/** The parts that a file can name: the vendors', and those of its own and its imports' tables. */
public final class FileCatalog {
  private final Library library;
  private final List<OwnTable> added = new ArrayList<>();
  private final ListMultimap<Declaration, Rejection> faults = ArrayListMultimap.create();
  private final Map<PartKind, String> failed = new EnumMap<>(PartKind.class);
  private Catalog catalog;

  private FileCatalog(AxisResource file) {
    library = Library.of(file.tree().root());
    catalog = library.catalog;
    for (Import statement : file.tree().declarations(Import.class)) {
      Imports.of(file)
          .target(statement)
          .ifPresent(target -> inherit(statement, of(target.tree().root())));
    }
    file.tree().declarations(PartTable.class).stream()
        .filter(statement -> statement.getKind() != null && statement.getPath() != null)
        .forEach(this::read);
  }

  public static FileCatalog of(EObject element) {
    AxisResource file = (AxisResource) element.eResource();
    return file.derived(FileCatalog.class, () -> new FileCatalog(file));
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Returns what is wrong with the table that a statement names, or that an import brings. */
  public List<Rejection> faults(Declaration statement) {
    return faults.get(statement);
  }

  /** Returns the path of a table of this kind that cannot be used, and so may hold any part. */
  Optional<String> failure(PartKind kind) {
    return Optional.ofNullable(failed.get(kind));
  }

  /** The imported file answers for its tables. Only a clash between two imports is new here. */
  private void inherit(Import statement, FileCatalog imported) {
    imported.failed.forEach(failed::putIfAbsent);
    imported.added.forEach(table -> add(table, table.fileName(), statement));
  }

  private void read(PartTable statement) {
    List<PartKind> kinds = PartKind.byKeyword(statement.getKind());
    String typed = statement.getPath();
    try {
      if (kinds.isEmpty()) {
        String holds = "A table holds one kind of part: " + English.either(Vocabulary.PART_KEYS);
        throw Code.BAD_CATALOG.at(statement, holds + ", not " + quote(statement.getKind()) + ".");
      }
      OwnTable table =
          library.tables.read(library.locate(statement, typed, Code.BAD_CATALOG), kinds);
      table.faults().forEach(fault -> report(statement, typed, fault));
      if (table.usable()) {
        add(table, typed, statement);
        return;
      }
    } catch (Rejection fault) {
      faults.put(statement, fault);
    }
    (kinds.isEmpty() ? List.of(PartKind.values()) : kinds)
        .forEach(kind -> failed.putIfAbsent(kind, typed));
  }

  /** A table that comes by two ways, as through two imports, counts once. */
  private void add(OwnTable table, String path, Declaration statement) {
    if (added.stream().anyMatch(known -> known == table)) {
      return;
    }
    List<TableFault> clashes = table.clashesWith(catalog);
    clashes.forEach(clash -> report(statement, path, clash));
    if (clashes.isEmpty()) {
      added.add(table);
      catalog = library.tables.extend(catalog, table);
    } else {
      table.entries().forEach(entry -> failed.putIfAbsent(entry.part().kind(), path));
    }
  }

  private void report(Declaration statement, String path, TableFault fault) {
    Code code = fault.fatal() ? Code.BAD_CATALOG : Code.CATALOG_COLUMN;
    String place = path + (fault.line() > 0 ? ", line " + fault.line() : "");
    faults.put(statement, code.at(statement, place + ": " + fault.message()));
  }
}
