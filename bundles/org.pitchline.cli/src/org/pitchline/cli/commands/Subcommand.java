package org.pitchline.cli.commands;

import java.io.IOException;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;

/** One command. Its fields hold its arguments, which picocli fills in. */
public interface Subcommand {
  /** Does the work, and says how it went. */
  ExitStatus run(Streams streams) throws CommandException, IOException;
}
