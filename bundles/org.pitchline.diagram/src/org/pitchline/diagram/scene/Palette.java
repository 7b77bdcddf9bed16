package org.pitchline.diagram.scene;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.pitchline.model.drawing.paper.Ink;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.TextMeasure;

/** The colours and fonts of one viewer. */
public final class Palette implements TextMeasure {
  private static final int POINTS_PER_INCH = 72;
  private static final int MOST_WIDTHS = 2000;

  private record Text(String text, boolean bold) {}

  private final Font plain;
  private final Font bold;
  private final TextLayout ruler;
  private final Map<Text, Integer> widths = new HashMap<>();
  private final Map<Ink, Color> colours = new EnumMap<>(Ink.class);

  public Palette(Device device) {
    String family = device.getSystemFont().getFontData()[0].getName();
    // SWT's pixels are a point on macOS, and 1/96 inch before scaling everywhere else.
    int perInch = "cocoa".equals(SWT.getPlatform()) ? POINTS_PER_INCH : 96;
    int points = Lettering.SIZE * POINTS_PER_INCH / perInch;
    plain = new Font(device, family, points, SWT.NORMAL);
    bold = new Font(device, family, points, SWT.BOLD);
    ruler = new TextLayout(device);
    setDark(false);
  }

  public void setDark(boolean dark) {
    for (Ink ink : Ink.values()) {
      int rgb = ink.rgb(dark);
      colours.put(ink, new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff));
    }
  }

  public Color colour(Ink ink) {
    return colours.get(ink);
  }

  public Font font(Lettering lettering) {
    return lettering.bold() ? bold : plain;
  }

  public Device device() {
    return plain.getDevice();
  }

  @Override
  public double width(String text, Lettering lettering) {
    if (widths.size() > MOST_WIDTHS) {
      widths.clear();
    }
    return widths.computeIfAbsent(
        new Text(text, lettering.bold()),
        key -> {
          ruler.setFont(font(lettering));
          ruler.setText(text);
          return ruler.getBounds().width;
        });
  }

  public void dispose() {
    ruler.dispose();
    plain.dispose();
    bold.dispose();
  }
}
