package org.pitchline.cli.solids;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.DrawingFormat;
import org.pitchline.model.layout.Machine;

/** The circles and closed lines of a machine's DXF file, read from its text. */
record DxfShapes(List<Figure> figures) {
  /** A circle about its one point, or a polyline with a radius of 0. */
  record Figure(String layer, List<Point> points, double radius) {
    double area() {
      double twice = 0;
      for (int i = 0; i < points.size(); i++) {
        Point next = points.get((i + 1) % points.size());
        twice += points.get(i).x() * next.y() - next.x() * points.get(i).y();
      }
      return Math.abs(twice) / 2 + Math.PI * radius * radius;
    }

    double distanceTo(Point point) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < points.size(); i++) {
        least =
            Math.min(least, point.distanceTo(points.get(i), points.get((i + 1) % points.size())));
      }
      return Math.abs(least - radius);
    }
  }

  static DxfShapes of(Machine machine) throws IOException {
    var bytes = new ByteArrayOutputStream();
    DrawingFormat.DXF.write(machine, bytes);
    List<Figure> figures = new ArrayList<>();
    for (String entity : bytes.toString(StandardCharsets.UTF_8).split("\r\n  0\r\n(?=[A-Z])")) {
      if (entity.startsWith("CIRCLE") || entity.startsWith("LWPOLYLINE")) {
        figures.add(figure(entity.lines().skip(1).toList()));
      }
    }
    return new DxfShapes(figures);
  }

  List<Figure> on(String layer) {
    return figures.stream().filter(figure -> figure.layer().equals(layer)).toList();
  }

  private static Figure figure(List<String> lines) {
    String layer = "";
    List<Point> points = new ArrayList<>();
    double radius = 0;
    for (int i = 0; i < lines.size(); i += 2) {
      String code = lines.get(i).strip();
      if (code.equals("8")) {
        layer = lines.get(i + 1);
      } else if (code.equals("10")) {
        points.add(
            new Point(Double.parseDouble(lines.get(i + 1)), Double.parseDouble(lines.get(i + 3))));
      } else if (code.equals("40")) {
        radius = Double.parseDouble(lines.get(i + 1));
      }
    }
    return new Figure(layer, points, radius);
  }
}
