package org.pitchline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.GrammarLoader;

/** The process that runs one command. */
public final class Main {
  private static final List<String> SIZING = List.of("check", "select", "bom", "draw", "report");

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    if (arguments.length > 0 && SIZING.contains(arguments[0])) {
      GrammarLoader.preload();
    }
    // Not System.out, which hides a full disk.
    var streams = new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err);
    // Whatever a library prints must not get into a result, or into the language server's protocol.
    System.setOut(System.err);
    System.exit(Pitchline.run(streams, arguments));
  }
}
