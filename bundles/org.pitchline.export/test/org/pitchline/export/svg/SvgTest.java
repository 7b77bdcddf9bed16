package org.pitchline.export.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.export.DrawingFormat;
import org.pitchline.export.Stored;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Track;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads SVG files back with the JDK's XML parser, and compares them with the layout. */
class SvgTest {
  private static Element read(Machine machine) throws Exception {
    byte[] file = Stored.bytes(out -> DrawingFormat.SVG.write(machine, out));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(file))
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> words(Element svg) {
    return all(svg, "text").stream().map(Element::getTextContent).toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "helical", "arc", "inner", "table"})
  void overallViewHasEveryHoleToOneScale(String name) throws Exception {
    Machine machine = Stored.only(name);
    List<Hole> holes = Stored.holes(machine.getAxes().get(0));
    Element overall = all(read(machine), "g").get(0);
    List<Element> circles =
        all(overall, "circle").stream()
            .filter(each -> each.getAttribute("class").equals("holes"))
            .toList();
    assertEquals(holes.size(), circles.size());
    Hole first = holes.get(0);
    Element origin = circles.get(0);
    int far = holes.size() / 2;
    double scale =
        Math.hypot(
                number(circles.get(far), "cx") - number(origin, "cx"),
                number(circles.get(far), "cy") - number(origin, "cy"))
            / Math.hypot(
                holes.get(far).getX() - first.getX(), holes.get(far).getY() - first.getY());
    for (int i = 0; i < holes.size(); i++) {
      Hole hole = holes.get(i);
      assertEquals(
          scale * (hole.getX() - first.getX()),
          number(circles.get(i), "cx") - number(origin, "cx"),
          0.01);
      assertEquals(
          scale * (first.getY() - hole.getY()),
          number(circles.get(i), "cy") - number(origin, "cy"),
          0.01);
      assertEquals(scale * hole.getDiameter() / 2, number(circles.get(i), "r"), 0.01);
    }
  }

  @Test
  void everyAxisIsDrawnWithItsOrderCodes() throws Exception {
    Machine machine = Stored.machine();
    List<String> words = words(read(machine));
    for (Axis axis : machine.getAxes()) {
      assertTrue(words.contains(axis.getName()), axis.getName());
      if (axis.getMechanism() instanceof Track track) {
        track
            .getPieces()
            .forEach(
                piece ->
                    assertTrue(
                        words.stream().anyMatch(word -> word.startsWith(piece.getOrderCode()))));
      }
    }
    assertEquals(1, Collections.frequency(words, "✕ FAILS"));
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    Element svg = read(Stored.hostile());
    assertEquals(List.of(), all(svg, "script"));
    assertTrue(words(svg).contains(Stored.HOSTILE));
    assertEquals(Stored.HOSTILE, all(svg, "title").get(0).getTextContent());
  }
}
