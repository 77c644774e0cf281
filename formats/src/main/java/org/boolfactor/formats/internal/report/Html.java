package org.boolfactor.formats.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.Fields;

/** Markup. Text gets in only as an argument of {@link #of}, which escapes it. */
final class Html {
  static final Html EMPTY = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Fills each {@code {}} of a constant template. Arguments that are not markup are escaped. */
  static Html of(String template, Object... arguments) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (Object argument : arguments) {
      int hole = template.indexOf("{}", from);
      out.append(template, from, hole);
      if (argument instanceof Html html) {
        out.append(html.markup);
      } else if (argument instanceof Double coordinate) {
        out.append(Fields.number(Math.rint(coordinate * 100) / 100));
      } else {
        escape(argument.toString(), out);
      }
      from = hole + 2;
    }
    return new Html(out.append(template, from, template.length()).toString());
  }

  static <T> Html each(Collection<T> items, Function<T, Html> render) {
    return join(items.stream().map(render).toList());
  }

  static Html each(int count, IntFunction<Html> render) {
    return join(IntStream.range(0, count).mapToObj(render).toList());
  }

  static Html join(List<Html> parts) {
    return new Html(parts.stream().map(part -> part.markup).collect(Collectors.joining()));
  }

  static Html section(String heading, String lead, Html body) {
    return of("<section><h2>{}</h2><p class=\"lead\">{}</p>\n{}</section>\n", heading, lead, body);
  }

  static Html table(List<String> header, List<List<String>> rows) {
    return of(
        "<div class=\"scroll\"><table><tr>{}</tr>\n{}</table></div>",
        each(header, cell -> of("<th>{}</th>", cell)),
        each(rows, row -> of("<tr>{}</tr>\n", each(row, cell -> of("<td>{}</td>", cell)))));
  }

  static Html key(int colour, String meaning) {
    return of(
        "<span class=\"key\"><i style=\"background:{}\"></i>{}</span>", colour(colour), meaning);
  }

  static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  /** Returns a whole page, whose policy forbids scripts and every request. */
  static String page(String title, String subtitle, Html body) {
    return of(
            """
        <!DOCTYPE html>
        <html lang="en"><head><meta name="generator" content="boolfactor"><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{} · boolfactor</title><style>{}</style></head>
        <body><header><p class="brand">boolfactor</p><h1>{}</h1><p class="lead">{}</p></header>
        <main>{}</main></body></html>
        """,
            title,
            style(),
            title,
            subtitle,
            body)
        .markup;
  }

  int length() {
    return markup.length();
  }

  private static Html style() {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new Html(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void escape(String text, StringBuilder out) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append(c < ' ' ? ' ' : c);
      }
    }
  }
}
