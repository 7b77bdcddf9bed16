package org.pitchline.benchmarks;

/** The empty Java program that start-up is held against. */
public final class Empty {
  private Empty() {}

  public static void main(String[] arguments) {}
}
