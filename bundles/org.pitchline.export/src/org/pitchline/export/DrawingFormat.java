package org.pitchline.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.pitchline.export.dxf.Dxf;
import org.pitchline.export.file.ExportFile;
import org.pitchline.export.svg.Svg;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.layout.Machine;

/** The kinds of file that a layout is written as. */
public enum DrawingFormat {
  SVG,
  DXF,
  XMI;

  /** Returns the format that a file's extension stands for. */
  public static Optional<DrawingFormat> of(Path file) {
    return ExportFile.formatOf(file, values(), DrawingFormat::extension);
  }

  /** Returns whether any axis of a machine has a layout. */
  public static boolean canDraw(Machine machine) {
    return machine.getAxes().stream().anyMatch(axis -> Drawing.of(axis).isPresent());
  }

  /** Returns the extension of its files, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes the layout of a machine, and leaves the stream open. */
  public void write(Machine machine, OutputStream out) throws IOException {
    if (this == XMI) {
      var resource = new XMIResourceImpl();
      resource.getContents().add(EcoreUtil.copy(machine));
      resource.save(
          out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
      return;
    }
    Writer text = ExportFile.text(out);
    try {
      if (this == SVG) {
        Svg.write(machine, text);
      } else {
        Dxf.write(machine, text);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    text.flush();
  }
}
