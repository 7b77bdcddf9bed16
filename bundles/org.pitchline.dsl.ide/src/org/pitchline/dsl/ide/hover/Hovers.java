package org.pitchline.dsl.ide.hover;

import static org.pitchline.dsl.ide.hover.Descriptions.bold;
import static org.pitchline.dsl.ide.hover.Descriptions.paragraphs;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.navigation.References;
import org.pitchline.dsl.ide.structure.Folding;
import org.pitchline.dsl.ide.text.QuantityText;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.Units;

/** Explains the word under the pointer, with the figures of the axis that it is in. */
public final class Hovers {
  private static final int MOST_QUOTED_LINES = 12;

  private final SpecTree tree;
  private final Catalog catalog;

  public Hovers(SpecTree tree, Catalog catalog) {
    this.tree = tree;
    this.catalog = catalog;
  }

  public Optional<Hover> at(int offset) {
    return tree.wordAt(offset)
        .flatMap(
            word ->
                word.clause()
                    .flatMap(clause -> explain(word, clause))
                    .map(markdown -> new Hover(word.region(), markdown)));
  }

  private Optional<String> explain(Word word, Clause clause) {
    return switch (word.role()) {
      case KEY ->
          clause.property().map(property -> paragraphs(Descriptions.of(property), checks(clause)));
      case KEYWORD -> word.is("auto") ? part(clause) : keyword(word, clause);
      case PART -> part(clause).or(() -> name(word));
      case RESULT -> result(clause, word.text());
      case NAME, REFERENCE, UNIT -> name(word).or(() -> unit(word));
      default -> Optional.empty();
    };
  }

  private static Optional<String> keyword(Word word, Clause clause) {
    return clause
        .form()
        .filter(form -> !word.is("sqrt"))
        .map(form -> bold(form.words()) + ": " + form.meaning());
  }

  /** The part as the axis uses it, with the user's figures; failing that, as it is published. */
  private Optional<String> part(Clause statement) {
    Optional<PartKind> kind = SizedClause.partKind(statement);
    Optional<Part> used =
        kind.flatMap(
            wanted ->
                SizedClause.around(statement).flatMap(design -> design.sizing().part(wanted)));
    return used.map(part -> paragraphs(checks(statement), Descriptions.of(part)))
        .or(() -> published(SizedClause.variants(statement, catalog)));
  }

  private static Optional<String> published(List<Part> variants) {
    List<String> ratios =
        variants.stream()
            .flatMap(variant -> variant.rating(Rating.RATIO).stream().mapToObj(Numbers::plain))
            .toList();
    String offered = ratios.size() > 1 ? "Comes in the ratios " + English.all(ratios) + "." : "";
    return variants.stream().findFirst().map(part -> paragraphs(Descriptions.of(part), offered));
  }

  /** The checks that are about a statement of an axis. */
  private String checks(Clause statement) {
    if (statement.parent().filter(Clause::isDeclaration).isEmpty()) {
      return "";
    }
    List<String> lines =
        SizedClause.around(statement).stream()
            .flatMap(design -> design.sizing().checks().stream())
            .filter(check -> check.place().topic().keyword().equals(statement.keyword()))
            .map(Descriptions::of)
            .toList();
    return lines.isEmpty() ? "" : paragraphs(bold("On this axis"), Descriptions.list(lines));
  }

  private Optional<String> result(Clause statement, String id) {
    return ResultKind.byId(id)
        .map(
            kind ->
                SizedClause.around(statement)
                    .flatMap(design -> design.sizing().result(kind))
                    .map(Descriptions::of)
                    .orElse(bold(kind.label()) + " cannot be worked out as the text stands."));
  }

  private Optional<String> name(Word word) {
    return References.targetOf(word)
        .map(
            declared -> {
              SpecTree home = SpecTree.of(declared);
              String about =
                  SizedClause.around(new Clause(declared))
                      .filter(design -> home == tree)
                      .map(Hovers::summary)
                      .orElseGet(() -> paragraphs(value(declared), quotation(declared)));
              return paragraphs(
                  about, home == tree ? "" : "From `" + home.source().file().getFileName() + "`");
            });
  }

  private static String value(Named declared) {
    return Interpreter.read(declared)
        .value()
        .map(
            value ->
                bold(declared.getName()) + " = " + Descriptions.escaped(QuantityText.text(value)))
        .orElse("");
  }

  /** A declaration as it is written, with the comment above it. */
  private static String quotation(Named declared) {
    SourceText source = SpecTree.of(declared).source();
    Region region = Region.of(declared);
    int start =
        Folding.commentRuns(SpecTree.of(declared)).stream()
            .filter(run -> source.line(run.end()) == source.line(region.offset()) - 1)
            .mapToInt(Region::offset)
            .findFirst()
            .orElse(region.offset());
    List<String> lines =
        source
            .text(Region.between(start, region.end()))
            .lines()
            .limit(MOST_QUOTED_LINES + 1)
            .toList();
    String shown = String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_QUOTED_LINES)));
    return Descriptions.code(lines.size() > MOST_QUOTED_LINES ? shown + "\n  ..." : shown);
  }

  /** The verdict, every check, and the working of the life and of the check nearest its limit. */
  private static String summary(SizedClause design) {
    Sizing sizing = design.sizing();
    Optional<Result> governing =
        sizing.checks().stream()
            .filter(
                check ->
                    check.utilisation().isPresent()
                        && (check.status() == Status.FAIL
                            || Utilisation.highest(List.of(check)).isPresent()))
            .max(Comparator.comparingDouble(check -> check.utilisation().getAsDouble()))
            .flatMap(check -> sizing.result(check.result()));
    List<String> lines =
        sizing.kind() == SpecKind.MESH
            ? sizing.results().stream()
                .map(result -> result.kind().label() + " " + result.text())
                .toList()
            : sizing.checks().stream().map(Descriptions::of).toList();
    return paragraphs(
        bold(design.name()) + ": " + Verdicts.text(design),
        Descriptions.list(lines),
        Stream.concat(governing.stream(), sizing.result(ResultKind.LIFE).stream())
            .distinct()
            .map(Descriptions::of)
            .collect(Collectors.joining("\n\n")),
        sizing.assumptions().isEmpty()
            ? ""
            : "Assumed: " + Descriptions.escaped(String.join("; ", sizing.assumptions())));
  }

  private static Optional<String> unit(Word word) {
    return Units.find(word.text())
        .map(
            unit -> {
              String name =
                  unit == Unit.GRAVITY
                      ? "standard gravity"
                      : unit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
              String size = QuantityText.text(unit.quantity());
              return bold(word.text())
                  + ": "
                  + name
                  + (size.equals("1 " + word.text()) ? "" : ", " + Descriptions.escaped(size));
            });
  }
}
