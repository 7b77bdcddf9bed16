package org.pitchline.cli;

import java.io.IOException;

/** One command. Its fields hold its arguments, which picocli fills in. */
interface Subcommand {
  /** Does the work, and says how it went. */
  ExitStatus run(Streams streams) throws Refusal, IOException;
}
