package org.pitchline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pitchline.cli.commands.BomCommand;
import org.pitchline.cli.commands.CatalogCommand;
import org.pitchline.cli.commands.CheckCommand;
import org.pitchline.cli.commands.DrawCommand;
import org.pitchline.cli.commands.FormatCommand;
import org.pitchline.cli.commands.LspCommand;
import org.pitchline.cli.commands.OptimizeCommand;
import org.pitchline.cli.commands.ReportCommand;
import org.pitchline.cli.commands.SelectCommand;
import org.pitchline.cli.commands.StudioCommand;
import org.pitchline.cli.commands.Subcommand;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.console.Version;
import org.pitchline.dsl.diagnostic.InternalFaults;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Reads a command line, runs its command, and turns whatever goes wrong into a message. */
@Command(
    name = "pitchline",
    description =
        "Sizes machine axes against vendor catalogues, lays them out, and lists what to order.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExit status:",
      "  0  all is well",
      "  1  a check fails",
      "  2  the input or the call is wrong",
      "%nStart with: pitchline studio"
    })
public final class Pitchline {
  private static final List<Map.Entry<String, Supplier<Subcommand>>> COMMANDS =
      List.of(
          Map.entry("studio", StudioCommand::new),
          Map.entry("check", CheckCommand::new),
          Map.entry("select", SelectCommand::new),
          Map.entry("optimize", OptimizeCommand::new),
          Map.entry("bom", BomCommand::new),
          Map.entry("draw", DrawCommand::new),
          Map.entry("report", ReportCommand::new),
          Map.entry("format", FormatCommand::new),
          Map.entry("catalog", CatalogCommand::new),
          Map.entry("lsp", LspCommand::new));

  private Pitchline() {}

  /** Runs one command on the given streams, and returns its exit status. It never throws. */
  public static int run(Streams streams, String... arguments) {
    ExitStatus status = ExitStatus.WRONG;
    try {
      status = dispatch(streams, withHelpAsOption(arguments));
    } catch (ParameterException e) {
      explain(e, streams);
    } catch (CommandException e) {
      streams.tell(e.getMessage());
    } catch (OutOfMemoryError e) {
      streams.tell(
          "Java ran out of memory. Give it more, as in PITCHLINE_JAVA_OPTIONS=-Xmx4g, or split the input.");
    } catch (IOException | RuntimeException | Error e) {
      streams.tell("This is a fault in Pitchline; please report it with your input: " + e);
      InternalFaults.log("pitchline " + String.join(" ", arguments), e);
    }
    if (streams.out().checkError()) {
      streams.tell("Standard output could not be written to its end.");
      status = ExitStatus.WRONG;
    }
    streams.err().flush();
    return status.code();
  }

  private static ExitStatus dispatch(Streams streams, String[] arguments)
      throws CommandException, IOException {
    CommandLine root = parser(arguments);
    List<CommandLine> called = root.parseArgs(arguments).asCommandLineList();
    CommandLine last = called.get(called.size() - 1);
    if (called.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      last.usage(streams.out(), CommandLine.Help.Ansi.OFF);
    } else if (called.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      streams.out().println("pitchline " + Version.NUMBER);
    } else if (last.getCommand() instanceof Subcommand command) {
      return command.run(streams);
    } else {
      root.usage(streams.err(), CommandLine.Help.Ansi.OFF);
      return ExitStatus.WRONG;
    }
    return ExitStatus.OK;
  }

  /** Reading a command's annotations is slow, so where one is named the others are left out. */
  private static CommandLine parser(String[] arguments) {
    var named =
        COMMANDS.stream()
            .filter(command -> arguments.length > 0 && command.getKey().equals(arguments[0]))
            .toList();
    CommandLine root = withStandardOptions(new Pitchline());
    for (var command : named.isEmpty() ? COMMANDS : named) {
      root.addSubcommand(withStandardOptions(command.getValue().get()));
    }
    return root.registerConverter(Path.class, Pitchline::path)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** Reads {@code help check} as {@code check --help}. */
  private static String[] withHelpAsOption(String[] arguments) {
    if (arguments.length == 0 || !arguments[0].equals("help")) {
      return arguments;
    }
    return Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  /** Java reads an empty path, as an unset shell variable gives, as the working folder. */
  private static Path path(String argument) {
    if (argument.isEmpty()) {
      throw new CommandLine.TypeConversionException("the path is empty");
    }
    return Path.of(argument);
  }

  private static CommandLine withStandardOptions(Object command) {
    var line = new CommandLine(command);
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    return line;
  }

  private static void explain(ParameterException mistake, Streams streams) {
    streams.tell(mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, streams.err());
    streams
        .err()
        .println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
  }
}
