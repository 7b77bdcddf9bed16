package org.pitchline.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pitchline.cli.console.TextTable;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.sizing.Candidate;

/** The candidates for each kind of part, in the order in which {@code auto} tries them. */
public record PartRanking(Map<PartKind, List<Candidate>> candidates) implements SelectAnswer {
  @Override
  public boolean anyWouldDo() {
    return candidates.values().stream().allMatch(ofKind -> accepted(ofKind) > 0);
  }

  private static long accepted(List<Candidate> ofKind) {
    return ofKind.stream().filter(candidate -> candidate.rejection().isEmpty()).count();
  }

  @Override
  public void print(PrintWriter out) {
    candidates.forEach(
        (kind, ofKind) -> {
          out.println(
              kind.keyword() + ": " + accepted(ofKind) + " of " + ofKind.size() + " would do");
          var table = new TextTable("llrrl");
          table.add("", "part", "used", "life", "verdict");
          ofKind.stream()
              .sorted(Comparator.comparing(candidate -> candidate.rejection().isPresent()))
              .forEach(candidate -> table.add(row(candidate)));
          table.print(out);
          out.println();
        });
    out.println("* is the part that the axis has now.");
  }

  private static String[] row(Candidate candidate) {
    return new String[] {
      candidate.chosen() ? "*" : " ",
      candidate.part().name() + FigureText.ratio(candidate.ratio()),
      FigureText.percent(candidate.utilisation()),
      candidate.life().map(Measure::toString).orElse(""),
      candidate
          .rejection()
          .map(reason -> "rejected: " + reason)
          .orElse(CheckText.word(candidate.status()))
    };
  }

  @Override
  public void writeTo(JsonWriter json) throws IOException {
    json.name("candidates").beginArray();
    for (Map.Entry<PartKind, List<Candidate>> ofKind : candidates.entrySet()) {
      for (Candidate candidate : ofKind.getValue()) {
        json.beginObject();
        json.name("kind").value(ofKind.getKey().keyword());
        json.name("part").value(candidate.part().name().toString());
        Json.numberIfKnown(json, "ratio", candidate.ratio());
        json.name("status").value(candidate.status().id());
        json.name("chosen").value(candidate.chosen());
        Json.numberIfKnown(json, "utilisation", candidate.utilisation());
        if (candidate.life().isPresent()) {
          Json.number(json, "life", candidate.life());
        }
        json.name("rejection").value(candidate.rejection().orElse(null));
        json.endObject();
      }
    }
    json.endArray();
  }
}
