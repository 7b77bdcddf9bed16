package org.pitchline.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pitchline.cli.console.TextTable;
import org.pitchline.core.part.Part;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.dsl.ide.drives.DriveColumn;

/** The best whole drives for an axis, best first. */
public record DriveRanking(List<WholeDrive> drives) implements SelectAnswer {
  @Override
  public boolean anyWouldDo() {
    return drives.stream().anyMatch(drive -> drive.status() != Status.FAIL);
  }

  @Override
  public void print(PrintWriter out) {
    List<DriveColumn> columns = DriveColumn.filledBy(drives);
    var table =
        new TextTable(
            columns.stream()
                .map(column -> column.isNumeric() ? "r" : "l")
                .collect(Collectors.joining("", "l", "l")));
    table.add(
        "", columns.stream().map(column -> column.title().toLowerCase(Locale.ROOT)), "verdict");
    for (WholeDrive drive : drives) {
      table.add(
          drive.current() ? "*" : " ",
          columns.stream().map(column -> column.text(drive)),
          CheckText.word(drive.status()));
    }
    table.print(out);
    out.println();
    out.println("* is the drive that the axis has now. Mass and price are of gearbox and motor.");
    if (!anyWouldDo()) {
      out.println("No drive of the catalogue passes. 'pitchline check' says what is in the way.");
    }
  }

  @Override
  public void writeTo(JsonWriter json) throws IOException {
    json.name("drives").beginArray();
    for (WholeDrive drive : drives) {
      json.beginObject();
      json.name("parts").beginObject();
      for (Part part : drive.parts()) {
        json.name(part.kind().keyword()).value(part.name().toString());
      }
      json.endObject();
      json.name("status").value(drive.status().id());
      json.name("chosen").value(drive.current());
      Json.numberIfKnown(json, "ratio", drive.ratio());
      Json.numberIfKnown(json, "power", drive.power());
      if (drive.mostUsed().isPresent()) {
        json.name("most_used").value(drive.mostUsed().get().id());
        Json.numberIfKnown(json, "utilisation", drive.mostUsed().get().utilisation());
      }
      if (drive.life().isPresent()) {
        Json.number(json, "life", drive.life());
      }
      Json.numberIfKnown(json, "inertia_ratio", drive.inertiaRatio());
      Json.numberIfKnown(json, "mass", drive.mass());
      Json.numberIfKnown(json, "price", drive.price());
      json.endObject();
    }
    json.endArray();
  }
}
