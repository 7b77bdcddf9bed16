package org.pitchline.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.optimize.Limiter;
import org.pitchline.core.optimize.MoveFigure;
import org.pitchline.core.optimize.Optimum;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.dsl.ide.headroom.Goal;
import org.pitchline.dsl.ide.headroom.Headroom;

/**
 * What {@code optimize} answers to a script.
 *
 * @param text the spec with the new figures
 */
public record HeadroomJson(Goal goal, Headroom headroom, String text) implements Json.Members {
  @Override
  public void writeTo(JsonWriter json) throws IOException {
    json.name("for").value(goal.name().toLowerCase(Locale.ROOT));
    Optimum optimum = headroom.optimum();
    json.name("found").value(!(optimum instanceof Optimum.None));
    if (optimum instanceof Optimum.Fastest fastest) {
      change(json, "cycle_time", DisplayUnit.S, fastest.cycleBefore(), fastest.cycle());
      json.name("moves").beginArray();
      for (Optimum.Move move : fastest.moves()) {
        move(json, move);
      }
      json.endArray();
    } else if (optimum instanceof Optimum.Heaviest heaviest) {
      change(json, "mass", DisplayUnit.KG, heaviest.massBefore(), heaviest.mass());
      limiter(json, heaviest.limiter());
    }
    json.name("messages").beginArray();
    for (String sentence : headroom.explanation()) {
      json.value(sentence);
    }
    json.endArray();
    if (!(optimum instanceof Optimum.None)) {
      json.name("text").value(text);
    }
  }

  private static void change(
      JsonWriter json, String name, DisplayUnit unit, double before, double after)
      throws IOException {
    json.name(name).beginObject();
    Json.number(json, "before", Optional.of(unit.show(before)));
    measure(json, unit.show(after));
    json.endObject();
  }

  private static void move(JsonWriter json, Optimum.Move move) throws IOException {
    json.beginObject().name("step").value(move.step() + 1);
    for (Map.Entry<MoveFigure, Measure> figure : move.figures().entrySet()) {
      json.name(figure.getKey().keyword()).beginObject();
      measure(json, figure.getValue());
      if (move.limiters().containsKey(figure.getKey())) {
        limiter(json, move.limiters().get(figure.getKey()));
      }
      json.endObject();
    }
    json.endObject();
  }

  private static void measure(JsonWriter json, Measure measure) throws IOException {
    Json.number(json, "value", Optional.of(measure));
    json.name("unit").value(measure.unit().symbol());
  }

  private static void limiter(JsonWriter json, Limiter limiter) throws IOException {
    json.name("limited_by").beginObject();
    json.name("axis").value(limiter.axis()).name("code").value(limiter.code());
    json.endObject();
  }
}
