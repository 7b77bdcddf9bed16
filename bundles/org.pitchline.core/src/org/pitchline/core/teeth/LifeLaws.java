package org.pitchline.core.teeth;

import org.pitchline.core.part.Part;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.result.Source;
import org.pitchline.core.sheet.Sheet;

/** Keeps a life law to the parts that it was published for. */
public final class LifeLaws {
  private LifeLaws() {}

  /**
   * Tells whether a method's life law may be used on a part. A vendor's part takes only its own
   * vendor's law. A user who rates a part of their own for a life asks for the law by that.
   */
  public static boolean applies(Method method, Part part) {
    return !part.published() || part.listing().guidance().methods().contains(method);
  }

  /** Returns who answers for the law on a part. On the user's own, it is a listed assumption. */
  public static Source source(Sheet sheet, Method method, Part part) {
    if (part.published()) {
      return Source.of(method);
    }
    sheet.assume(
        "the life of "
            + part.name().model()
            + " falls with the 10/3 power of its load, as in rolling contact");
    return Source.PITCHLINE;
  }
}
