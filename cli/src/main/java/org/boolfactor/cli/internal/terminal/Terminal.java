package org.boolfactor.cli.internal.terminal;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * The streams of one command.
 *
 * @param in what the file name {@code -} reads
 * @param out takes the result
 * @param err takes progress, notices and errors
 * @param live whether a person watches {@code err}, so that a line can be redrawn
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean live) {
  /** Returns this terminal with progress and notices dropped. */
  public Terminal silenced() {
    return new Terminal(in, out, new PrintWriter(Writer.nullWriter()), false);
  }

  public void notice(String message) {
    err.println(Text.printable(message));
  }
}
