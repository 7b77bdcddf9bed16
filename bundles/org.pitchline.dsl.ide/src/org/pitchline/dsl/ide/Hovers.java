package org.pitchline.dsl.ide;

import static org.pitchline.dsl.ide.Descriptions.bold;
import static org.pitchline.dsl.ide.Descriptions.paragraphs;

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
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.result.Phrases;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.Scopes;
import org.pitchline.dsl.ide.tree.Scopes.Declared;
import org.pitchline.dsl.ide.tree.Tree;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Token;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.dsl.vocabulary.Units;

/** Explains the word under the pointer, with the figures of the axis that it is in. */
final class Hovers {
  private static final int MOST_QUOTED_LINES = 12;

  private final Snapshot snapshot;
  private final Scopes scopes;
  private final Catalog catalog;

  Hovers(Snapshot snapshot, Scopes scopes, Catalog catalog) {
    this.snapshot = snapshot;
    this.scopes = scopes;
    this.catalog = catalog;
  }

  Optional<Hover> at(int offset) {
    return snapshot
        .tree()
        .wordAt(offset)
        .flatMap(word -> explain(word).map(markdown -> new Hover(word.token().region(), markdown)));
  }

  private Optional<String> explain(Tree.Word word) {
    Node node = word.node();
    return switch (word.token().kind()) {
      case KEY ->
          node.property().map(property -> paragraphs(Descriptions.of(property), checks(node)));
      case KEYWORD -> word.token().is("auto") ? part(node) : keyword(word);
      case PART -> part(node).or(() -> name(word));
      case RESULT -> result(node, word.token().text());
      case NAME -> name(word).or(() -> unit(word.token()));
      case UNIT -> unit(word.token());
      default -> Optional.empty();
    };
  }

  private static Optional<String> keyword(Tree.Word word) {
    return word.node().isDeclaration() && !word.token().is("sqrt")
        ? Declarations.startingWith(word.node().key())
            .map(form -> bold(form.words()) + ": " + form.meaning())
        : Optional.empty();
  }

  /** The part as the axis uses it, with the user's figures; failing that, as it is published. */
  private Optional<String> part(Node statement) {
    Optional<PartKind> kind = Design.partKind(statement.declaration(), statement.key());
    Optional<Part> used =
        kind.flatMap(
            wanted -> snapshot.design(statement).flatMap(design -> design.sizing().part(wanted)));
    return used.map(part -> paragraphs(checks(statement), Descriptions.of(part)))
        .or(() -> published(Design.variants(statement, catalog)));
  }

  private static Optional<String> published(List<Part> variants) {
    List<String> ratios =
        variants.stream()
            .flatMap(variant -> variant.rating(Rating.RATIO).stream().mapToObj(Numbers::plain))
            .toList();
    String offered = ratios.size() > 1 ? "Comes in the ratios " + Phrases.all(ratios) + "." : "";
    return variants.stream().findFirst().map(part -> paragraphs(Descriptions.of(part), offered));
  }

  /** The checks that are about a statement of an axis. */
  private String checks(Node statement) {
    if (statement.parent().filter(Node::isDeclaration).isEmpty()) {
      return "";
    }
    List<String> lines =
        snapshot.design(statement).stream()
            .flatMap(design -> design.sizing().checks().stream())
            .filter(check -> check.place().topic().keyword().equals(statement.key()))
            .map(Descriptions::of)
            .toList();
    return lines.isEmpty() ? "" : paragraphs(bold("On this axis"), Descriptions.list(lines));
  }

  private Optional<String> result(Node statement, String id) {
    return ResultKind.byId(id)
        .map(
            kind ->
                snapshot
                    .design(statement)
                    .flatMap(design -> design.sizing().result(kind))
                    .map(Descriptions::of)
                    .orElse(bold(kind.label()) + " cannot be worked out as the text stands."));
  }

  private Optional<String> name(Tree.Word word) {
    return scopes
        .resolve(snapshot.tree(), word)
        .map(
            declared -> {
              Optional<Design> design = snapshot.design(declared.node());
              String about =
                  design
                      .map(Hovers::summary)
                      .orElseGet(() -> paragraphs(value(declared), quotation(declared)));
              return paragraphs(
                  about,
                  declared.tree() == snapshot.tree()
                      ? ""
                      : "From `" + declared.tree().source().file().getFileName() + "`");
            });
  }

  private String value(Declared declared) {
    String name = declared.name().text();
    Optional<Quantity> value =
        declared.kind() == NameKind.LET
            ? Optional.ofNullable(Snapshot.letValues(snapshot.analysis()).get(name))
            : Optional.empty();
    return value
        .map(quantity -> bold(name) + " = " + Descriptions.escaped(Amounts.text(quantity)))
        .orElse("");
  }

  /** A declaration as it is written, with the comment above it. */
  private static String quotation(Declared declared) {
    SourceText source = declared.tree().source();
    Region region = declared.node().region();
    int start =
        Folding.commentRuns(declared.tree()).stream()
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
  private static String summary(Design design) {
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

  private static Optional<String> unit(Token token) {
    return Units.find(token.text())
        .map(
            unit -> {
              String name =
                  unit == Unit.GRAVITY
                      ? "standard gravity"
                      : unit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
              String size = Amounts.text(unit.quantity());
              return bold(token.text())
                  + ": "
                  + name
                  + (size.equals("1 " + token.text()) ? "" : ", " + Descriptions.escaped(size));
            });
  }
}
