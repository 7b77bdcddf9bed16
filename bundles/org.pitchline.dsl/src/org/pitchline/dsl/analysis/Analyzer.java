package org.pitchline.dsl.analysis;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.xtext.service.OperationCanceledError;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.catalog.own.OwnTables;
import org.pitchline.core.part.Catalog;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.InternalFaults;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.reading.FileCatalog;
import org.pitchline.dsl.reading.Library;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.source.Limits;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.validation.ImportedFindings;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;
import org.pitchline.files.trace.TraceCache;

/**
 * The way into the language: loads a file into Xtext, validates it, and gathers the sized axes.
 * Wrong input gives diagnostics, never an exception. Keep one, since it remembers traces and
 * sizings; it is safe for several threads.
 */
public final class Analyzer {
  private final Catalog catalog;
  private final OwnTables tables = new OwnTables();
  private final TraceCache traces = new TraceCache();

  /** The axes of the last few files, so that an edit sizes only those that it changes. */
  private final Cache<Path, Map<String, Library.Remembered>> recent =
      CacheBuilder.newBuilder().maximumSize(8).softValues().build();

  /** Takes parts from the vendors' catalogues. */
  public Analyzer() {
    this(VendorCatalog.standard());
  }

  public Analyzer(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the parts that every file can name. */
  public Catalog catalog() {
    return catalog;
  }

  /** Returns the parts that one text can name, with those of its own tables. */
  public Catalog catalog(SpecTree tree) {
    new Library(catalog, traces, tables, Map.of()).serve(tree.resource().getResourceSet());
    return FileCatalog.of(tree.root()).catalog();
  }

  /** Analyses a file as it is on the disk. */
  public Analysis analyze(Path file) {
    try {
      return analyze(file, TextFiles.read(file).text());
    } catch (TextException e) {
      return refused(unreadable(file, e));
    }
  }

  /** Analyses a text as if it were saved in a file, with its imports from the disk. */
  public Analysis analyze(Path file, String text) {
    return analyze(file, text, Sources.DISK);
  }

  /** Analyses a text as if it were saved in a file, with the unsaved texts of its imports. */
  public Analysis analyze(Path file, String text, Sources sources) {
    return analyze(file, text, sources, () -> false);
  }

  /**
   * Analyses a text, and asks between its declarations whether the answer is still wanted.
   *
   * @throws CancellationException once {@code cancelled} has said that it is not
   */
  public Analysis analyze(Path file, String text, Sources sources, BooleanSupplier cancelled) {
    SourceText source = new SourceText(file, text);
    Region start = new Region(0, 0);
    if (text.length() > Limits.SIZE) {
      String message = "This file is larger than " + Limits.MEGABYTES + " MB, which is the limit.";
      return refused(Code.FILE_TOO_LARGE.at(start, message).in(source));
    }
    try {
      return run(source, sources, cancelled);
    } catch (OperationCanceledError e) {
      throw new CancellationException("The analysis of " + file + " was cancelled.");
    } catch (RuntimeException | Error e) {
      String message =
          "This file needs more memory than Java was given. Split the file, or raise the limit with -Xmx.";
      Rejection reason =
          Throwables.getRootCause(e) instanceof OutOfMemoryError
              ? Code.OUT_OF_MEMORY.at(start, message)
              : InternalFaults.report(start, "this file", e);
      return refused(reason.in(source));
    }
  }

  private Analysis run(SourceText source, Sources sources, BooleanSupplier cancelled) {
    SpecTree tree = AxisLanguage.parse(source, sources);
    Library library =
        new Library(catalog, traces, tables, recent.asMap().getOrDefault(source.file(), Map.of()));
    library.serve(tree.resource().getResourceSet());
    List<Diagnostic> diagnostics =
        new ArrayList<>(AxisLanguage.validate(tree, cancelled::getAsBoolean));
    Imports imports = Imports.of(tree.resource());
    imports.files().forEach(file -> diagnostics.addAll(ImportedFindings.of(file).diagnostics()));
    Catalog parts = catalog(tree);
    List<AnalyzedAxis> axes =
        tree.declarations(Sizable.class).stream().map(AnalyzedAxis::of).toList();
    recent.put(source.file(), library.sizings());
    Set<Path> used = Set.copyOf(Sets.union(imports.paths(), library.dependencies()));
    return new Analysis(
        source, tree, tree.errorsOfForm().isEmpty(), axes, List.copyOf(diagnostics), used, parts);
  }

  private Analysis refused(Diagnostic reason) {
    SpecTree empty = AxisLanguage.parse(new SourceText(reason.file(), ""));
    return new Analysis(
        reason.source(), empty, false, List.of(), List.of(reason), Set.of(), catalog);
  }

  /** There is no text to point into, so blank lines stand in for it up to the fault. */
  private static Diagnostic unreadable(Path file, TextException fault) {
    String blank =
        "\n".repeat(Math.max(0, fault.line() - 1)) + " ".repeat(Math.max(0, fault.column() - 1));
    Code code =
        switch (fault.reason()) {
          case TOO_LARGE -> Code.FILE_TOO_LARGE;
          case BINARY, ENCODING -> Code.ENCODING;
          default -> Code.UNREADABLE_FILE;
        };
    return code.at(new Region(blank.length(), 0), fault.getMessage())
        .in(new SourceText(file, blank));
  }
}
