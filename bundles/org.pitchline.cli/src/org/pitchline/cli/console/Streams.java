package org.pitchline.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The standard streams of one run. Text is UTF-8 with line feeds, whatever the platform. */
public final class Streams {
  private final InputStream input;
  private final OutputStream output;
  private final PrintWriter out;
  private final PrintWriter err;
  private final List<String> told = new CopyOnWriteArrayList<>();

  /** Wraps the streams, which stay the caller's to close. */
  public Streams(InputStream input, OutputStream output, OutputStream error) {
    this.input = input;
    this.output = output;
    this.out = text(output);
    this.err = text(error);
  }

  private static PrintWriter text(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
      @Override
      public void println() {
        write('\n');
      }
    };
  }

  public InputStream input() {
    return input;
  }

  public OutputStream output() {
    return output;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Tells the user something that is not part of the result. */
  public void tell(String message) {
    out.flush();
    err.println("pitchline: " + message);
    err.flush();
    told.add(message);
  }

  /** All that the user has been told. */
  public List<String> told() {
    return List.copyOf(told);
  }
}
