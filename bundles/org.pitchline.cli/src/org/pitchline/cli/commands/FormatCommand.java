package org.pitchline.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.SpecPaths;
import org.pitchline.cli.output.DiagnosticText;
import org.pitchline.dsl.format.BrokenTextException;
import org.pitchline.dsl.format.Formatter;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.export.file.ExportException;
import org.pitchline.export.file.ExportFile;
import org.pitchline.files.text.DecodedText;
import org.pitchline.files.text.TextException;
import org.pitchline.files.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lays specs out in the house style, keeping their comments, encoding and line ends. */
@Command(name = "format", description = "Lay specs out in the standard way, in place.")
public final class FormatCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "A spec, or a folder of them.")
  private List<Path> paths;

  @Option(
      names = "--check",
      description = "Change nothing; list what would change, and fail if anything would.")
  private boolean checkOnly;

  @Override
  public ExitStatus run(Streams streams) throws CommandException {
    ExitStatus status = ExitStatus.OK;
    for (Path file : SpecPaths.expand(paths)) {
      status = status.worst(attempt(file, streams));
    }
    return status;
  }

  private ExitStatus attempt(Path file, Streams streams) {
    try {
      return format(file, streams.out());
    } catch (BrokenTextException e) {
      DiagnosticText.print(e.errors(), streams.err());
      streams.tell(file + " was left as it is, because it has syntax errors.");
    } catch (TextException e) {
      streams.tell(file + (e.line() > 1 ? ":" + e.line() : "") + ": " + e.getMessage());
    } catch (ExportException e) {
      streams.tell(e.getMessage());
    }
    return ExitStatus.WRONG;
  }

  private ExitStatus format(Path file, PrintWriter out)
      throws BrokenTextException, TextException, ExportException {
    DecodedText saved = TextFiles.read(file);
    String formatted = Formatter.format(new SourceText(file, saved.text()));
    if (formatted.equals(saved.text())) {
      return ExitStatus.OK;
    }
    if (checkOnly) {
      out.println(file + " is not formatted");
      return ExitStatus.FAILED;
    }
    byte[] bytes = saved.encoding().encode(formatted);
    ExportFile.write(file, stream -> stream.write(bytes));
    out.println("Formatted " + file);
    return ExitStatus.OK;
  }
}
