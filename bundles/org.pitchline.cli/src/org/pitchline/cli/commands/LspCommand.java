package org.pitchline.cli.commands;

import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.launch.FaultLog;
import org.pitchline.dsl.ide.server.AxisServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves the language to an editor. */
@Command(name = "lsp", description = "Run the language server on the standard streams.")
public final class LspCommand implements Subcommand {
  /** Clients add this by themselves. */
  @Option(names = "--stdio", description = "Accepted and ignored: there is no other transport.")
  boolean stdio;

  @Override
  public ExitStatus run(Streams streams) {
    return AxisServer.serve(streams.input(), streams.output(), FaultLog.file()) == 0
        ? ExitStatus.OK
        : ExitStatus.FAILED;
  }
}
