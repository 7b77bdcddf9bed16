package org.pitchline.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.cli.output.CheckJson;
import org.pitchline.cli.output.CheckText;
import org.pitchline.cli.output.Json;
import org.pitchline.cli.output.Sarif;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sizes every axis, and prints the verdicts and the diagnostics. */
@Command(name = "check", description = "Size every axis, and say what passes.")
public final class CheckCommand implements Subcommand {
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
  public ExitStatus run(Streams streams) throws CommandException, IOException {
    AnalyzedSpecs specs = AnalyzedSpecs.of(paths);
    switch (format) {
      case TEXT -> CheckText.print(specs, streams.out());
      case JSON -> Json.print(streams.out(), json -> CheckJson.write(specs, json));
      case SARIF -> Json.print(streams.out(), json -> Sarif.write(specs.diagnostics(), json));
    }
    return specs.exitStatus(strict);
  }
}
