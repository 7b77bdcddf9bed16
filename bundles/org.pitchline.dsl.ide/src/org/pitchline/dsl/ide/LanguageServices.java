package org.pitchline.dsl.ide;

import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Part;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Result;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.format.BrokenTextException;
import org.pitchline.dsl.format.Formatter;
import org.pitchline.dsl.ide.tree.Scopes;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Token;

/**
 * All that an editor offers for the axis language, in terms of no editor.
 *
 * <p>Offsets count {@code char}s. Edits never overlap, refer to the text that was given or
 * analysed, and keep its comments and line ends. Sizes of gestures are millimetres or degrees, and
 * pieces count from 0. The static methods need only the text, and are quick enough for a UI thread.
 * An instance is safe for several threads if its {@link Sources} are.
 */
public final class LanguageServices {
  private final Sources sources;
  private final Trials trials;
  private final PartEdits parts;
  private volatile SoftReference<Snapshot> last = new SoftReference<>(null);

  /** Serves texts whose imports are read from {@code sources}, or else from the disk. */
  public LanguageServices(Analyzer analyzer, Sources sources) {
    this.sources = sources;
    this.trials = new Trials(analyzer, sources);
    this.parts = new PartEdits(trials);
  }

  /** The coloured stretches of a text, in order. What lies between them is plain. */
  public static List<ColourSpan> colouring(String text) {
    return Colouring.of(Tree.of(text));
  }

  /** The blocks and comments that span several lines, in order. */
  public static List<Fold> folding(String text) {
    return Folding.of(Tree.of(text));
  }

  /** The changes of white space that lay a text out in the house style. */
  public static List<TextEdit> format(String text) throws Refusal {
    try {
      return Formatter.edits(new SourceText(Path.of(""), text));
    } catch (BrokenTextException broken) {
      throw new Refusal(broken.getMessage());
    }
  }

  /** A part's data, in Markdown. */
  public static String describe(Part part) {
    return Descriptions.of(part);
  }

  /** A result's working, in Markdown. */
  public static String describe(Result result) {
    return Descriptions.of(result);
  }

  /** What can be typed at a caret, filtered by the word there, the best first. */
  public List<Completion> complete(Path file, String text, int offset) {
    Tree tree = Tree.of(new SourceText(file, text));
    return new Completer(Caret.at(tree, offset), new Scopes(sources, tree), trials).complete();
  }

  /** What the word at an offset means, here. */
  public Optional<Hover> hover(Analysis analysis, int offset) {
    Snapshot snapshot = snapshot(analysis);
    return new Hovers(snapshot, new Scopes(sources, snapshot.tree()), trials.catalog()).at(offset);
  }

  /** One line for each axis, indexer and mesh. */
  public List<InlineVerdict> verdicts(Analysis analysis) {
    return snapshot(analysis).designs().stream().map(Verdicts::of).toList();
  }

  /** The declarations, with their main statements below them. */
  public List<Symbol> outline(Analysis analysis) {
    return Outline.of(snapshot(analysis).tree(), verdicts(analysis));
  }

  /** Where the name at an offset is declared, or the start of the file that is named there. */
  public Optional<Location> definition(Analysis analysis, int offset) {
    Tree tree = snapshot(analysis).tree();
    Scopes scopes = new Scopes(sources, tree);
    return tree.wordAt(offset)
        .flatMap(
            word ->
                word.token().kind() == Token.Kind.STRING
                    ? Scopes.fileOf(tree, word.node())
                        .filter(Files::isRegularFile)
                        .map(file -> new Location(new SourceText(file, ""), new Region(0, 0)))
                    : scopes
                        .resolve(tree, word)
                        .map(found -> new Location(found.tree().source(), found.name().region())));
  }

  /** The name that a rename at an offset would change. */
  public Region renameTarget(Analysis analysis, int offset) throws Refusal {
    return renaming(analysis, offset).region();
  }

  /**
   * Renames a declaration in its own file and wherever that is imported.
   *
   * @param otherFiles the specs that may import it; see {@link SpecFiles}
   */
  public List<FileEdits> rename(
      Analysis analysis, int offset, String newName, Collection<Path> otherFiles) throws Refusal {
    return renaming(analysis, offset).to(newName, otherFiles);
  }

  /** The fixes on the lines of a selection. */
  public List<QuickFix> fixes(Analysis analysis, Region selection) {
    return new QuickFixes(snapshot(analysis), parts, selection).all();
  }

  /** Sets or adds the stroke. One that is written as an expression is refused. */
  public List<TextEdit> setStroke(Analysis analysis, String axis, double stroke) throws Refusal {
    return layout(analysis, axis).setStroke(stroke);
  }

  /** Moves a piece so that its index becomes {@code to}. */
  public List<TextEdit> movePiece(Analysis analysis, String axis, int from, int to) throws Refusal {
    return layout(analysis, axis).movePiece(from, to);
  }

  /** Gives one piece another length or angle. */
  public List<TextEdit> resizePiece(Analysis analysis, String axis, int piece, double size)
      throws Refusal {
    return layout(analysis, axis).resizePiece(piece, size);
  }

  /** The sizes in which an axis's pieces come, the largest first. */
  public List<Double> pieceSizes(Analysis analysis, String axis) {
    return snapshot(analysis).design(axis).stream()
        .flatMap(design -> new LayoutEdits(design).offeredSizes().stream())
        .map(Measure::value)
        .toList();
  }

  /** The racks, rings or units that an axis could use; those that pass come first. */
  public List<PartChoice> parts(Analysis analysis, String axis) {
    return snapshot(analysis).design(axis).map(parts::choices).orElse(List.of());
  }

  /** Gives an axis another catalogue part, such as one of {@link #parts}. */
  public List<TextEdit> changePart(Analysis analysis, String axis, String part) throws Refusal {
    return parts.use(snapshot(analysis).drawn(axis), part);
  }

  /** Gives the axis at a caret a catalogue part, in place of the one of that kind that it has. */
  public List<TextEdit> insertPart(Analysis analysis, int caret, Part part) throws Refusal {
    Snapshot snapshot = snapshot(analysis);
    Optional<Design> only =
        snapshot.designs().size() == 1 ? snapshot.designs().stream().findFirst() : Optional.empty();
    Design design =
        snapshot
            .tree()
            .nodeAt(caret)
            .flatMap(snapshot::design)
            .or(() -> only)
            .orElseThrow(
                () -> new Refusal("Put the cursor in the axis that is to have this part."));
    return parts.use(design, part);
  }

  /** What the drawing should select for a caret. */
  public Optional<Spot> spotAt(Analysis analysis, int offset) {
    return Spots.at(snapshot(analysis), offset);
  }

  /** What the text should select for a thing in the drawing. */
  public Optional<Region> regionOf(Analysis analysis, Spot spot) {
    return Spots.regionOf(snapshot(analysis), spot);
  }

  private LayoutEdits layout(Analysis analysis, String axis) throws Refusal {
    return new LayoutEdits(snapshot(analysis).drawn(axis));
  }

  private Renaming renaming(Analysis analysis, int offset) throws Refusal {
    Tree tree = snapshot(analysis).tree();
    return new Renaming(tree, new Scopes(sources, tree), offset);
  }

  /** An editor asks several things of one analysis, so its statements are found only once. */
  private Snapshot snapshot(Analysis analysis) {
    Snapshot snapshot = last.get();
    if (snapshot == null || snapshot.analysis() != analysis) {
      snapshot = trials.snapshot(analysis);
      last = new SoftReference<>(snapshot);
    }
    return snapshot;
  }
}
