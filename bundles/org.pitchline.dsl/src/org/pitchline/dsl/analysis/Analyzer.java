package org.pitchline.dsl.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.Catalog;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.reading.Library;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;
import org.pitchline.files.trace.TraceCache;

/**
 * The way into the language: reads a file and sizes its axes. Wrong input gives diagnostics, never
 * an exception. Keep one, since it remembers traces and sizings; it is safe for several threads.
 */
public final class Analyzer {
  private final Sizer sizer;
  private final TraceCache traces = new TraceCache();
  private final RecentSizings recent = new RecentSizings();

  /** Takes parts from the vendors' catalogues. */
  public Analyzer() {
    this(VendorCatalog.standard());
  }

  /** Takes parts from a catalogue. */
  public Analyzer(Catalog catalog) {
    this.sizer = new Sizer(catalog);
  }

  /** Returns the catalogue in use. */
  public Catalog catalog() {
    return sizer.catalog();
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
    SourceText source = new SourceText(file, text);
    try {
      return run(source, sources);
    } catch (OutOfMemoryError e) {
      String message =
          "This file needs more memory than Java was given. Split the file, or raise the limit with -Xmx.";
      return refused(
          Diagnostic.of(source, new Region(0, 0), Code.OUT_OF_MEMORY, message, List.of()));
    } catch (RuntimeException e) {
      return refused(
          Diagnostic.of(
              source,
              new Region(0, 0),
              Code.INTERNAL_ERROR,
              SpecSizer.apology("this file", e),
              List.of()));
    }
  }

  private Analysis run(SourceText source, Sources sources) {
    Library library = new Library(sizer.catalog(), traces);
    SpecSizer sizing = new SpecSizer(sizer, library, recent.of(source.file()));
    Analysis analysis = new Imports(sources, library, sizing).open(source).analyze();
    recent.remember(source.file(), analysis.axes());
    return analysis;
  }

  private static Analysis refused(Diagnostic reason) {
    return new Analysis(
        reason.source(), false, Optional.empty(), List.of(), List.of(reason), Set.of(), List.of());
  }

  /**
   * There is no text to point into, so blank lines stand in for it up to the place of the fault.
   */
  private static Diagnostic unreadable(Path file, TextException fault) {
    String blank =
        "\n".repeat(Math.max(0, fault.line() - 1)) + " ".repeat(Math.max(0, fault.column() - 1));
    Code code =
        switch (fault.reason()) {
          case TOO_LARGE -> Code.FILE_TOO_LARGE;
          case BINARY, ENCODING -> Code.ENCODING;
          default -> Code.UNREADABLE_FILE;
        };
    return Diagnostic.of(
        new SourceText(file, blank),
        new Region(blank.length(), 0),
        code,
        fault.getMessage(),
        List.of());
  }
}
