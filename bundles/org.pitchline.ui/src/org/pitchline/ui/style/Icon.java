package org.pitchline.ui.style;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.pitchline.core.result.Status;

/** The pictures in the bundle's {@code icons} folder, which read well in either theme. */
public enum Icon {
  LOGO,
  SPEC,
  LINEAR,
  VERTICAL,
  ROTARY,
  ARC,
  INDEXER,
  FOLDER,
  FILE,
  LAYOUT,
  PLOTS,
  ZOOM_IN,
  ZOOM_OUT,
  FIT,
  EXPORT,
  PASS,
  FAIL,
  UNKNOWN,
  PART,
  PROPERTY,
  VALUE,
  UNIT,
  FIX;

  /** The sign of a verdict. */
  public static Icon of(Status status) {
    return switch (status) {
      case PASS -> PASS;
      case UNKNOWN -> UNKNOWN;
      case FAIL, INVALID -> FAIL;
    };
  }

  /** The picture, for actions and wizards. */
  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
  }

  /** The shared image, which lives as long as the display and must not be disposed. */
  public Image image() {
    String key = Icon.class.getName() + '.' + name();
    if (JFaceResources.getImage(key) == null) {
      JFaceResources.getImageRegistry().put(key, descriptor());
    }
    return JFaceResources.getImage(key);
  }
}
