package org.pitchline.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.pitchline.export.file.ExportFile;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.LayoutPackage;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Track;

/** A layout in the first released form of the XMI. The file must never be made anew. */
public final class Stored {
  /** What a user might type, and a spreadsheet, a browser or a CAD program might act on. */
  public static final String HOSTILE = "=1+1;@A1 <script>\"&amp; %%d \\U+0041 ^J _x0041_ 橫梁";

  private Stored() {}

  public static Machine machine() throws IOException {
    try (InputStream file = Stored.class.getResourceAsStream("layout-1.xmi")) {
      return load(file);
    }
  }

  /** The stored machine with only the named axes. */
  public static Machine only(String... names) throws IOException {
    Machine machine = machine();
    machine.getAxes().removeIf(axis -> !List.of(names).contains(axis.getName()));
    assertEquals(names.length, machine.getAxes().size());
    return machine;
  }

  /** The stored rack axis x, with hostile text wherever a user can put some. */
  public static Machine hostile() throws IOException {
    Machine machine = only("x");
    machine.setName(HOSTILE);
    Axis axis = machine.getAxes().get(0);
    axis.getMechanism().setPart(HOSTILE);
    ((Track) axis.getMechanism()).getPieces().get(0).setOrderCode(HOSTILE);
    BoughtItem item = axis.getItems().get(0);
    item.setVendor(HOSTILE);
    item.setOrderCode(HOSTILE);
    item.setDescription(HOSTILE);
    item.setNote(HOSTILE);
    return machine;
  }

  static Machine load(InputStream xmi) throws IOException {
    LayoutPackage.eINSTANCE.eClass();
    var resource = new XMIResourceImpl();
    resource.load(xmi, Map.of());
    return (Machine) resource.getContents().get(0);
  }

  public static byte[] bytes(ExportFile.Content content) throws IOException {
    var out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toByteArray();
  }

  public static String text(ExportFile.Content content) throws IOException {
    return new String(bytes(content), StandardCharsets.UTF_8);
  }

  public static List<Hole> holes(Axis axis) {
    return ((Track) axis.getMechanism())
        .getPieces().stream().flatMap(piece -> piece.getHoles().stream()).toList();
  }
}
