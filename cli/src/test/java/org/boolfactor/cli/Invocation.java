package org.boolfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.boolfactor.cli.internal.session.Interruption;
import org.boolfactor.cli.internal.terminal.Terminal;

/** What one call of the command left behind. */
record Invocation(int status, String out, String err) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path EXAMPLE = ROOT.resolve("examples/permissions.csv");

  /** Runs a command line in this process; each {@code %} stands for the next value. */
  static Invocation bmf(String line, Object... values) {
    return piped("", line, values);
  }

  static Invocation piped(String input, String line, Object... values) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    int status =
        new Bmf(terminal, new Interruption()).execute(words(line, values).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  static List<String> words(String line, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Arrays.stream(line.split(" +"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.equals("%") ? next.next().toString() : word)
        .toList();
  }

  Invocation succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  JsonNode json() throws IOException {
    return new JsonMapper().readTree(succeeds().out);
  }

  /** Checks for no result, and for one message after any notices. */
  void fails(int expected, String... parts) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err.lines().dropWhile(line -> !line.startsWith("bmf: ")))
        .singleElement()
        .asString()
        .contains(parts);
  }
}
