package org.pitchline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.GrammarLoader;
import org.pitchline.cli.launch.FailureDialog;
import org.pitchline.cli.launch.FaultLog;
import org.pitchline.cli.launch.WindowsArguments;

/** The process that runs one command. */
public final class Main {
  private static final List<String> SIZING =
      List.of("check", "select", "optimize", "bom", "draw", "report");

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] given) {
    String[] arguments = WindowsArguments.recover(given);
    if (arguments.length > 0 && SIZING.contains(arguments[0])) {
      GrammarLoader.preload();
    }
    // Not System.out, which hides a full disk.
    var streams = new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err);
    // Whatever a library prints must not get into a result, or into the language server's protocol.
    System.setOut(System.err);
    FaultLog.install(streams::tell);
    int status = Pitchline.run(streams, arguments);
    if (status != 0 && FailureDialog.isWanted()) {
      FailureDialog.show(String.join("\n", streams.told()));
    }
    System.exit(status);
  }
}
