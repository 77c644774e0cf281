package org.boolfactor.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** What the command did with some arguments. */
public record Invocation(int status, String out, String err) {
  /** Runs it on the words of a line, followed by arguments that may hold spaces. */
  public static Invocation of(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Experiments.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more))
                    .map(Object::toString)
                    .toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Returns a column of the table that a successful run printed. */
  public List<String> column(String name) {
    assertThat(status).as(err).isZero();
    List<List<String>> rows =
        out.lines()
            .filter(line -> line.startsWith("| "))
            .map(line -> List.of(line.split(" ?\\| ?", -1)))
            .toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }
}
