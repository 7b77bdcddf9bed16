package org.pitchline.dsl.ide.hover;

import static org.pitchline.dsl.ide.hover.Descriptions.bold;
import static org.pitchline.dsl.ide.hover.Descriptions.paragraphs;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.quantity.Quantity;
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
import org.pitchline.dsl.vocabulary.DeclarationForm;
import org.pitchline.dsl.vocabulary.Units;

/** Explains the word under the pointer, with the figures of the axis that it is in. */
public record Hovers(SpecTree tree, Catalog catalog) {
  private static final int MOST_QUOTED_LINES = 12;

  public Optional<Hover> at(int offset) {
    Optional<Word> word = tree.wordAt(offset);
    return word.flatMap(Word::clause)
        .flatMap(clause -> explain(word.get(), clause))
        .map(markdown -> new Hover(word.get().region(), markdown));
  }

  private Optional<String> explain(Word word, Clause clause) {
    return switch (word.role()) {
      case KEY ->
          clause.property().map(property -> paragraphs(Descriptions.of(property), checks(clause)));
      case KEYWORD -> word.is("auto") ? part(clause) : keyword(word, clause);
      case PART -> part(clause).or(() -> name(word));
      case RESULT -> ResultKind.byId(word.text()).map(kind -> result(clause, kind));
      case NAME, REFERENCE, UNIT ->
          name(word).or(() -> Units.find(word.text()).map(unit -> unit(word, unit)));
      default -> Optional.empty();
    };
  }

  private static Optional<String> keyword(Word word, Clause clause) {
    Optional<DeclarationForm> form = word.is("sqrt") ? Optional.empty() : clause.form();
    return form.map(one -> bold(one.words()) + ": " + one.meaning());
  }

  /** The part as the axis uses it, with the user's figures; failing that, as it is published. */
  private Optional<String> part(Clause statement) {
    return SizedClause.partKind(statement)
        .flatMap(kind -> sizing(statement).flatMap(sizing -> sizing.part(kind)))
        .map(part -> paragraphs(checks(statement), Descriptions.of(part)))
        .or(() -> published(SizedClause.variants(statement, catalog)));
  }

  private static Optional<Sizing> sizing(Clause statement) {
    return SizedClause.around(statement).map(SizedClause::sizing);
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
  private static String checks(Clause statement) {
    List<String> lines =
        statement.parent().filter(Clause::isDeclaration).flatMap(Hovers::sizing).stream()
            .flatMap(sizing -> sizing.checks().stream())
            .filter(check -> check.place().topic().keyword().equals(statement.keyword()))
            .map(Descriptions::of)
            .toList();
    return lines.isEmpty() ? "" : paragraphs(bold("On this axis"), Descriptions.list(lines));
  }

  private static String result(Clause statement, ResultKind kind) {
    String none = bold(kind.label()) + " cannot be worked out as the text stands.";
    return sizing(statement).flatMap(one -> one.result(kind)).map(Descriptions::of).orElse(none);
  }

  private String declaration(Named declared) {
    SpecTree home = SpecTree.of(declared);
    Optional<Quantity> let = Interpreter.read(declared).value();
    String value = let.map(one -> bold(declared.getName()) + " = " + shown(one)).orElse("");
    String from = home == tree ? "" : "From `" + home.source().file().getFileName() + "`";
    Optional<SizedClause> axis =
        SizedClause.around(new Clause(declared)).filter(any -> home == tree);
    return axis.map(Hovers::summary).orElseGet(() -> paragraphs(value, quotation(declared), from));
  }

  private Optional<String> name(Word word) {
    return References.targetOf(word).map(this::declaration);
  }

  private static String shown(Quantity value) {
    return Descriptions.escaped(QuantityText.text(value));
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
    List<String> lines = source.text(Region.between(start, region.end())).lines().toList();
    String shown = String.join("\n", Iterables.limit(lines, MOST_QUOTED_LINES));
    return Descriptions.code(lines.size() > MOST_QUOTED_LINES ? shown + "\n  ..." : shown);
  }

  /** The verdict, every check, and the working of the life and of the check nearest its limit. */
  private static String summary(SizedClause design) {
    Sizing sizing = design.sizing();
    Optional<Result> governing =
        sizing.checks().stream()
            .filter(check -> check.utilisation().isPresent())
            .filter(
                one -> one.status() == Status.FAIL || Utilisation.highest(List.of(one)).isPresent())
            .max(Comparator.comparingDouble(check -> check.utilisation().getAsDouble()))
            .flatMap(check -> sizing.result(check.result()));
    List<String> lines =
        sizing.kind() == SpecKind.MESH
            ? Lists.transform(sizing.results(), one -> one.kind().label() + " " + one.text())
            : Lists.transform(sizing.checks(), Descriptions::of);
    Stream<Result> worked =
        Stream.concat(governing.stream(), sizing.result(ResultKind.LIFE).stream());
    String assumed = Descriptions.escaped(String.join("; ", sizing.assumptions()));
    return paragraphs(
        bold(design.name()) + ": " + Verdicts.text(design),
        Descriptions.list(lines),
        paragraphs(worked.distinct().map(Descriptions::of).toArray(String[]::new)),
        assumed.isEmpty() ? "" : "Assumed: " + assumed);
  }

  private static String unit(Word word, Unit unit) {
    String name = unit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String size = shown(unit.quantity());
    String meaning = unit == Unit.GRAVITY ? "standard gravity" : name;
    return bold(word.text())
        + ": "
        + meaning
        + (size.equals("1 " + word.text()) ? "" : ", " + size);
  }
}
