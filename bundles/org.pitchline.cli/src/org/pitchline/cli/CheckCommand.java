package org.pitchline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sizes every axis, and prints the verdicts and the diagnostics. */
@Command(name = "check", description = "Size every axis, and say what passes.")
final class CheckCommand implements Subcommand {
  private enum Format {
    TEXT,
    JSON,
    SARIF
  }

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "A spec, or a folder of them.")
  private List<Path> paths;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or sarif.")
  private Format format = Format.TEXT;

  @Option(names = "--strict", description = "Fail on a warning or an unknown check too.")
  private boolean strict;

  @Override
  public ExitStatus run(Streams streams) throws Refusal, IOException {
    Design design = Design.of(paths);
    switch (format) {
      case TEXT -> CheckText.print(design, streams.out());
      case JSON -> Json.print(streams.out(), json -> CheckJson.write(design, json));
      case SARIF -> Json.print(streams.out(), json -> Sarif.write(design.diagnostics(), json));
    }
    return design.exitStatus(strict);
  }
}
