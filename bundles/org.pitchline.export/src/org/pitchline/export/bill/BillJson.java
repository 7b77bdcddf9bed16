package org.pitchline.export.bill;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.export.file.ExportFile;

/** The bill as JSON, with its cut list and totals. What is not known is null. */
final class BillJson {
  private static final int FORMAT = 1;

  private final JsonWriter json;

  private BillJson(JsonWriter json) {
    this.json = json;
  }

  @SuppressWarnings("resource") // the caller closes the stream
  static void write(Bill bill, OutputStream out) throws IOException {
    Writer text = ExportFile.text(out);
    var json = new JsonWriter(text);
    json.setIndent("  ");
    new BillJson(json).bill(bill);
    text.write('\n');
    text.flush();
  }

  private void bill(Bill bill) throws IOException {
    json.beginObject().name("format").value(FORMAT);
    texts("failing_axes", bill.failingAxes());
    json.name("items").beginArray();
    for (BillLine line : bill.lines()) {
      line(line);
    }
    json.endArray().name("cuts").beginArray();
    for (Cut cut : bill.cuts()) {
      cut(cut);
    }
    json.endArray().name("totals").beginObject();
    total("mass_kg", bill.mass());
    total("price", bill.price());
    json.endObject().endObject();
  }

  private void line(BillLine line) throws IOException {
    json.beginObject();
    json.name("item").value(line.item());
    json.name("quantity").value(line.quantity());
    json.name("vendor").value(line.vendor());
    json.name("order_code").value(line.orderCode());
    json.name("description").value(line.description());
    json.name("category").value(line.category().getLiteral());
    number("mass_kg", line.mass());
    number("price", line.price());
    texts("axes", line.axes());
    json.name("note").value(line.note());
    json.endObject();
  }

  private void cut(Cut cut) throws IOException {
    json.beginObject();
    json.name("axis").value(cut.axis());
    json.name("piece").value(cut.piece());
    json.name("quantity").value(cut.quantity());
    json.name("order_code").value(cut.orderCode());
    json.name("length_mm").value(cut.length());
    json.name("teeth").value(cut.teeth());
    json.name("cut_by").value(cut.cutBy());
    number("stock_length_mm", cut.stockLength());
    json.endObject();
  }

  private void total(String name, Total total) throws IOException {
    json.name(name).beginObject();
    number("value", total.isUnknown() ? OptionalDouble.empty() : OptionalDouble.of(total.known()));
    json.name("complete").value(total.isComplete());
    json.name("missing_items").beginArray();
    for (int item : total.gaps()) {
      json.value(item);
    }
    json.endArray().endObject();
  }

  private void number(String name, OptionalDouble value) throws IOException {
    json.name(name).value(value.isPresent() ? Double.valueOf(value.getAsDouble()) : null);
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.name(name).beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }
}
