package org.pitchline.cli.solids;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pitchline.export.brep.Vector3;
import org.pitchline.export.solid.MachineSolids;
import org.pitchline.export.step.StepFile;

/** What Open CASCADE, a CAD kernel that shares no code with us, finds in a STEP file of ours. */
final class OpenCascade {
  private static final String PROGRAM = "occt-draw";
  private static final int PATIENCE_MINUTES = 15;

  /** A distinct part. The tolerance is the widest gap that the kernel had to bridge in it. */
  record ReadPart(String name, boolean valid, double volume, double tolerance) {}

  /** A cylindrical face, with the corners of the box around it. */
  record ReadCylinder(Vector3 origin, Vector3 axis, double radius, Vector3 least, Vector3 most) {}

  /** A solid in the frame of the whole assembly. */
  record ReadSolid(
      double volume, Vector3 centre, List<ReadCylinder> cylinders, List<Vector3> edgePoints) {}

  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final List<ReadPart> parts = new ArrayList<>();
  private final List<ReadSolid> solids = new ArrayList<>();
  private final List<Double> overlaps = new ArrayList<>();
  private double overlapWhenTurned;

  private OpenCascade() {}

  /** Writes an assembly into a folder, and runs some procedures of read-back.tcl after reading. */
  static OpenCascade read(MachineSolids assembly, Path folder, String... procedures)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, PROGRAM))),
        "Open CASCADE is missing. releng/test installs it, or says how.");
    try (OutputStream out = Files.newOutputStream(folder.resolve("export.step"))) {
      StepFile.write(assembly, out);
    }
    try (InputStream library = OpenCascade.class.getResourceAsStream("read-back.tcl")) {
      Files.writeString(
          folder.resolve("script.tcl"),
          new String(library.readAllBytes(), StandardCharsets.UTF_8)
              + "products export.step\n"
              + String.join("\n", procedures)
              + "\nsay done\nclose $report\n");
    }
    Path log = folder.resolve("log.txt");
    Process draw =
        new ProcessBuilder(PROGRAM, "-b", "-f", "script.tcl")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(draw.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "Open CASCADE did not end");
    } finally {
      draw.destroyForcibly();
    }
    List<String> lines = Files.readAllLines(folder.resolve("report.txt"));
    String printed = Files.readString(log, StandardCharsets.ISO_8859_1);
    assertTrue(lines.contains("done") && !printed.contains("ERR"), printed);
    var found = new OpenCascade();
    lines.forEach(line -> found.take(line.split("\t")));
    return found;
  }

  /** Returns how many members each assembly has, by its name. */
  Map<String, Integer> groups() {
    return groups;
  }

  List<ReadPart> parts() {
    return parts;
  }

  List<ReadSolid> solids() {
    return solids;
  }

  /** Returns the volume common to each two solids whose boxes meet. */
  List<Double> overlaps() {
    return overlaps;
  }

  double overlapWhenTurned() {
    return overlapWhenTurned;
  }

  private void take(String[] fields) {
    switch (fields[0]) {
      case "group" -> groups.put(fields[1], Integer.valueOf(fields[2]));
      case "part" ->
          parts.add(
              new ReadPart(fields[1], fields[2].equals("1"), number(fields, 3), number(fields, 4)));
      case "solid" ->
          solids.add(
              new ReadSolid(
                  number(fields, 1), vector(fields, 2), new ArrayList<>(), new ArrayList<>()));
      case "cylinder" ->
          last()
              .cylinders()
              .add(
                  new ReadCylinder(
                      vector(fields, 1),
                      vector(fields, 4),
                      number(fields, 7),
                      vector(fields, 8),
                      vector(fields, 11)));
      case "point" -> last().edgePoints().add(vector(fields, 1));
      case "overlap" -> overlaps.add(number(fields, 1));
      case "turned" -> overlapWhenTurned = number(fields, 1);
      default -> assertTrue(fields[0].equals("done"), fields[0]);
    }
  }

  private ReadSolid last() {
    return solids.get(solids.size() - 1);
  }

  private static double number(String[] fields, int at) {
    return Double.parseDouble(fields[at]);
  }

  private static Vector3 vector(String[] fields, int at) {
    return new Vector3(number(fields, at), number(fields, at + 1), number(fields, at + 2));
  }
}
