package org.pitchline.dsl.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.util.CancelIndicator;
import org.pitchline.core.part.Part;
import org.pitchline.core.quantity.Measure;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.format.BrokenTextException;
import org.pitchline.dsl.format.Formatter;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.completion.Caret;
import org.pitchline.dsl.ide.completion.Completer;
import org.pitchline.dsl.ide.completion.Completion;
import org.pitchline.dsl.ide.editing.LayoutEdits;
import org.pitchline.dsl.ide.editing.PartAlternative;
import org.pitchline.dsl.ide.editing.PartEdits;
import org.pitchline.dsl.ide.editing.QuickFix;
import org.pitchline.dsl.ide.editing.QuickFixes;
import org.pitchline.dsl.ide.hover.Hover;
import org.pitchline.dsl.ide.hover.Hovers;
import org.pitchline.dsl.ide.navigation.FileEdits;
import org.pitchline.dsl.ide.navigation.References;
import org.pitchline.dsl.ide.navigation.Renaming;
import org.pitchline.dsl.ide.navigation.SourcePlace;
import org.pitchline.dsl.ide.structure.ColourSpan;
import org.pitchline.dsl.ide.structure.Colouring;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.SpecTree;

/**
 * What an editor offers for the axis language, in terms of no editor. The edits of the drawing are
 * in {@link LayoutEdits}.
 *
 * <p>Offsets count {@code char}s. Edits never overlap, refer to the text that was given or
 * analysed, and keep its comments and line ends. An instance is safe for several threads if its
 * {@link Sources} are.
 */
public final class LanguageServices {
  private final Sources sources;
  private final WhatIf trials;

  /** Serves texts whose imports are read from {@code sources}, or else from the disk. */
  public LanguageServices(Analyzer analyzer, Sources sources) {
    this.sources = sources;
    this.trials = new WhatIf(analyzer, sources);
  }

  /** The coloured stretches of a text, in order. What lies between them is plain. */
  public static List<ColourSpan> colouring(String text) {
    return Colouring.of(AxisLanguage.parse(new SourceText(Path.of(""), text)));
  }

  /** The same for a text that has been analysed, without another parse. */
  public static List<ColourSpan> colouring(Analysis analysis) {
    return Colouring.of(analysis.tree());
  }

  /** The blocks and comments that span several lines, in order. */
  public static Collection<FoldingRange> folding(Analysis analysis) {
    return AxisIdeModule.SERVICES
        .get(IFoldingRangeProvider.class)
        .getFoldingRanges(analysis.tree().resource(), CancelIndicator.NullImpl);
  }

  /** The changes of white space that lay a text out in the house style. */
  public static List<TextEdit> format(String text) throws Refusal {
    try {
      return Formatter.edits(new SourceText(Path.of(""), text));
    } catch (BrokenTextException broken) {
      throw new Refusal(broken.getMessage());
    }
  }

  /** What can be typed at a caret, filtered by the word there, the best first. */
  public List<Completion> complete(Path file, String text, int offset) {
    SpecTree tree = AxisLanguage.parse(new SourceText(file, text), sources);
    return new Completer(Caret.at(tree, offset), trials).complete();
  }

  /** What the word at an offset means, here. */
  public Optional<Hover> hover(Analysis analysis, int offset) {
    return new Hovers(analysis.tree(), analysis.catalog()).at(offset);
  }

  /** One line for each axis, indexer and mesh. */
  public List<InlineVerdict> verdicts(Analysis analysis) {
    return SizedClause.allIn(analysis).stream().map(Verdicts::of).toList();
  }

  /** The declarations, with their main statements below them. */
  public List<DocumentSymbol> outline(Analysis analysis) {
    return AxisIdeModule.SERVICES
        .get(HierarchicalDocumentSymbolService.class)
        .getSymbols(analysis.tree().resource(), CancelIndicator.NullImpl);
  }

  /** Where the name at an offset is declared, or the start of the file that is named there. */
  public Optional<SourcePlace> definition(Analysis analysis, int offset) {
    return analysis.tree().wordAt(offset).flatMap(References::definition);
  }

  /**
   * Where the name at an offset is used, in its own file and wherever that is imported.
   *
   * @param otherFiles the specs that may import it; see {@link SpecFiles}
   */
  public List<SourcePlace> references(
      Analysis analysis, int offset, boolean withDeclaration, Collection<Path> otherFiles) {
    return References.at(analysis.tree().source(), offset, sources, otherFiles)
        .map(found -> found.all(withDeclaration))
        .orElse(List.of());
  }

  /** The name that a rename at an offset would change. */
  public Region renameTarget(Analysis analysis, int offset) throws Refusal {
    return analysis
        .tree()
        .wordAt(offset)
        .filter(word -> References.targetOf(word).isPresent())
        .orElseThrow(Renaming::notAName)
        .region();
  }

  /**
   * Renames a declaration in its own file and wherever that is imported.
   *
   * @param otherFiles the specs that may import it; see {@link SpecFiles}
   */
  public List<FileEdits> rename(
      Analysis analysis, int offset, String newName, Collection<Path> otherFiles) throws Refusal {
    return Renaming.rename(
        References.at(analysis.tree().source(), offset, sources, otherFiles)
            .orElseThrow(Renaming::notAName),
        newName);
  }

  /** The fixes on the lines of a selection. */
  public List<QuickFix> fixes(Analysis analysis, Region selection) {
    return new QuickFixes(analysis, trials, selection).all();
  }

  /** The sizes in which an axis's pieces come, the largest first. */
  public List<Double> pieceSizes(Analysis analysis, String axis) {
    return SizedClause.named(analysis, axis).stream()
        .flatMap(design -> new LayoutEdits(design).offeredSizes().stream())
        .map(Measure::value)
        .toList();
  }

  /** The racks, rings or units that an axis could use; those that pass come first. */
  public List<PartAlternative> parts(Analysis analysis, String axis) {
    return SizedClause.named(analysis, axis)
        .map(design -> new PartEdits(design, trials).choices())
        .orElse(List.of());
  }

  /** Gives an axis another catalogue part, such as one of {@link #parts}. */
  public List<TextEdit> changePart(Analysis analysis, String axis, String part) throws Refusal {
    return new PartEdits(SizedClause.drawn(analysis, axis), trials).use(part);
  }

  /** Gives the axis at a caret a catalogue part, in place of the one of that kind that it has. */
  public List<TextEdit> insertPart(Analysis analysis, int caret, Part part) throws Refusal {
    List<SizedClause> all = SizedClause.allIn(analysis);
    Optional<SizedClause> design =
        all.size() == 1 ? Optional.of(all.get(0)) : SizedClause.at(analysis, caret);
    if (design.isEmpty()) {
      throw new Refusal("Put the cursor in the axis that is to have this part.");
    }
    return new PartEdits(design.get(), trials).use(part);
  }
}
