package org.pitchline.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.console.Terminal;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.cli.output.HeadroomJson;
import org.pitchline.cli.output.Json;
import org.pitchline.core.optimize.Optimum;
import org.pitchline.dsl.ide.headroom.Goal;
import org.pitchline.dsl.ide.headroom.Headroom;
import org.pitchline.dsl.ide.headroom.HeadroomFinder;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.export.file.ExportException;
import org.pitchline.export.file.ExportFile;
import org.pitchline.files.text.DecodedText;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Finds how fast or how heavy an axis can go on its parts, and gives the spec with those figures.
 */
@Command(
    name = "optimize",
    description = "Find the shortest cycle, or the most mass, that an axis's parts allow.")
public final class OptimizeCommand implements Subcommand {
  @Mixin private final AxisArgument target = new AxisArgument();

  @Option(names = "--for", paramLabel = "GOAL", description = "cycle (the default) or payload.")
  private Goal goal = Goal.CYCLE;

  @Option(names = "--write", description = "Edit the file instead of printing the new spec.")
  private boolean write;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private TextOrJson format = TextOrJson.TEXT;

  @Override
  public ExitStatus run(Streams streams) throws CommandException, IOException {
    AnalyzedSpecs specs = target.analyze(streams);
    String axis = target.axisIn(specs).name();
    Headroom headroom = new HeadroomFinder(specs.file(), axis, () -> false).find(goal);
    String before = specs.file().source().text();
    String after = TextEdit.apply(before, headroom.edits());
    if (write && !after.equals(before)) {
      save(before, after);
    }
    ExitStatus status = status(headroom.optimum());
    if (format == TextOrJson.JSON) {
      Json.printAbout(streams.out(), target.file(), axis, new HeadroomJson(goal, headroom, after));
    } else if (status == ExitStatus.OK && !write) {
      streams.out().print(after);
    }
    streams.out().flush();
    headroom.explanation().stream().map(Terminal::printable).forEach(streams.err()::println);
    return status;
  }

  private static ExitStatus status(Optimum optimum) {
    if (optimum instanceof Optimum.None none) {
      return none.fails() ? ExitStatus.FAILED : ExitStatus.WRONG;
    }
    return ExitStatus.OK;
  }

  /** The file keeps its encoding. */
  private void save(String before, String after) throws CommandException {
    Path file = target.file();
    try {
      DecodedText saved = TextFiles.read(file);
      if (!saved.text().equals(before)) {
        throw new CommandException(file + " was changed meanwhile, and is left as it is.");
      }
      byte[] bytes = saved.encoding().encode(after);
      ExportFile.write(file, stream -> stream.write(bytes));
    } catch (TextException e) {
      throw new CommandException(file + ": " + e.getMessage(), e);
    } catch (ExportException e) {
      throw new CommandException(e.getMessage(), e);
    }
  }
}
