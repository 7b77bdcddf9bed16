package org.pitchline.packages;

import java.nio.file.Path;

/** Where the build leaves what these tests try. */
final class Built {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final Path TARGET = Path.of("target").toAbsolutePath();

  /** The name of the folder in each archive. */
  static final String RELEASE = System.getProperty("release");

  private Built() {}

  static Path archive(String ending) {
    return TARGET.resolve(RELEASE + "-" + ending);
  }
}
