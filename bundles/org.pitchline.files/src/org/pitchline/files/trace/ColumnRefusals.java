package org.pitchline.files.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.TableException;

/** Words why the columns of a trace cannot be chosen. Each refusal lists the file's columns. */
final class ColumnRefusals {
  private static final int MOST_LISTED = 40;

  private final TraceLayout layout;
  private final List<ColumnName> names;
  private final MappingProposals proposals;

  ColumnRefusals(TraceLayout layout, TraceMapping mapping, List<ColumnName> names) {
    this.layout = layout;
    this.names = names;
    this.proposals = new MappingProposals(layout, mapping, names);
  }

  TraceException noMotion() {
    Optional<ColumnName> meant =
        names.stream()
            .filter(name -> name.is(TraceSignal.POSITION) || name.is(TraceSignal.VELOCITY))
            .filter(name -> !name.fits(false) && !name.fits(true))
            .findFirst();
    if (meant.isPresent()) {
      return unusable(meant.get());
    }
    return refusal(
        layout.headingLine() == 0
            ? "The heading is missing, so the trace's block must say what the columns hold"
            : "The heading has no column Position, LinearVelocity, AngularPosition or AngularVelocity. Name the motion in the trace's block",
        proposals.forMotion());
  }

  TraceException noTime() {
    return names.stream()
        .filter(name -> name.is(TraceSignal.TIME))
        .findFirst()
        .map(this::unusable)
        .orElseGet(
            () ->
                refusal(
                    "No column is known to hold the time. Name it in the trace's block, or give the 'period' from row to row",
                    proposals.forTime()));
  }

  TraceException unusable(ColumnName name) {
    TraceSignal signal = name.signal().orElseThrow();
    boolean rotary =
        name.isNamedFor(true) && !name.isNamedFor(false) || signal.form(false).isEmpty();
    ColumnHeading heading = name.heading();
    String example = "'" + heading.name() + " [" + signal.form(rotary).orElseThrow().unit() + "]'";
    Optional<MappedSignal> mapped =
        Arrays.stream(MappedSignal.values())
            .filter(each -> each.signal() == signal && (each != MappedSignal.FORCE || !rotary))
            .findFirst();
    if (mapped.isPresent() && layout.unsettledFactors().containsKey(heading.index())) {
      return needsScale(mapped.get(), heading);
    }
    return refusal(
        unitFault(heading)
            + " Write a unit that fits in the heading, as in "
            + example
            + (mapped.isPresent() ? ", or say what 1 in it means in the trace's block" : ""),
        mapped.map(each -> proposals.forColumn(each, heading)).orElse(List.of()));
  }

  TraceException needsScale(MappedSignal signal, ColumnHeading heading) {
    return refusal(
        unitFault(heading) + " Say what 1 in it means", proposals.forColumn(signal, heading));
  }

  private String unitFault(ColumnHeading heading) {
    String fault;
    if (layout.unsettledFactors().containsKey(heading.index())) {
      fault = "has a ScaleFactor, and the file does not say whether its numbers include that";
    } else if (heading.unit().isEmpty()) {
      fault = "has no unit";
    } else {
      fault =
          "has "
              + (heading.unitValue().isPresent() ? "a unit of the wrong kind" : "an unknown unit");
    }
    return "The column " + heading.quoted() + " " + fault + ".";
  }

  TraceException notFound(MappedSignal signal, ColumnMapping column, List<ColumnHeading> found) {
    String wanted =
        column.column() instanceof ColumnReference.Named named
            ? TableException.quote(named.heading())
            : String.valueOf(((ColumnReference.Numbered) column.column()).number());
    return refusal(
        found.isEmpty()
            ? "There is no column "
                + wanted
                + " for the "
                + signal.keyword()
                + ". Name one that there is"
            : "Several columns are called " + wanted + ". Give the number of one",
        proposals.inPlaceOf(signal, column, found));
  }

  TraceException namedTwice(ColumnHeading heading) {
    return refusal("The column " + heading.quoted() + " is named for two signals", List.of());
  }

  TraceException wrongModulo(ColumnHeading heading) {
    return refusal(
        "The modulo of the column " + heading.quoted() + " must measure what the column does",
        List.of());
  }

  TraceException twoClocks(ColumnHeading a, ColumnHeading b) {
    return refusal(both(a, b) + " are sampled at different rates. Leave one out", List.of());
  }

  TraceException mixedKinds(ColumnHeading a, ColumnHeading b) {
    return refusal(
        both(a, b) + " mix linear and rotary motion. Name only the load's in the trace's block",
        proposals.forMotion());
  }

  TraceException severalAxes(ColumnName a, ColumnName b) {
    return refusal(
        both(a.heading(), b.heading())
            + " belong to two axes. Name the one to read in the trace's block",
        proposals.forMotion());
  }

  TraceException twoOfAKind(ColumnName a, ColumnName b) {
    String start = both(a.heading(), b.heading()) + " are two columns for the same thing. ";
    return a.signal().orElseThrow().isMotion()
        ? refusal(start + "Name the one to read in the trace's block", proposals.forMotion())
        : refusal(start + "Remove or rename one of them", List.of());
  }

  private static String both(ColumnHeading a, ColumnHeading b) {
    return "The columns " + a.quoted() + " and " + b.quoted();
  }

  private TraceException refusal(String cause, List<TraceMapping> remedies) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        cause + (remedies.isEmpty() ? "." : ", as in '" + MappingText.of(remedies.get(0)) + "'."));
    sentences.add(listing());
    boolean foreign =
        names.stream().anyMatch(name -> !name.heading().text().matches("\\p{ASCII}*"));
    String charset = layout.file().encoding().charset().name();
    if (foreign && !charset.startsWith("UTF")) {
      sentences.add("The file's encoding is not UTF-8, which may be the cause.");
    }
    return new TraceException(layout.headingLine(), String.join(" ", sentences), remedies);
  }

  private String listing() {
    List<ColumnHeading> named =
        layout.headings().stream().filter(each -> !each.name().isEmpty()).toList();
    if (named.isEmpty()) {
      int count = layout.headings().size();
      return "The file has " + count + (count == 1 ? " column." : " columns.");
    }
    return named.stream()
        .limit(MOST_LISTED)
        .map(each -> each.index() + 1 + " " + each.quoted())
        .collect(
            Collectors.joining(
                ", ",
                "The file's columns are ",
                named.size() > MOST_LISTED
                    ? " and " + (named.size() - MOST_LISTED) + " more."
                    : "."));
  }
}
