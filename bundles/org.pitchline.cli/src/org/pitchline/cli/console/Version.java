package org.pitchline.cli.console;

/** The version of the product, for {@code --version} and for logs that name their tool. */
public final class Version {
  public static final String NUMBER = "1.0.0";

  private Version() {}
}
