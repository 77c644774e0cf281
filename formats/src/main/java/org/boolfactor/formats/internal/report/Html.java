package org.boolfactor.formats.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;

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
    return section(heading.toLowerCase(Locale.ROOT).replace(' ', '-'), heading, lead, body);
  }

  static Html section(String id, String heading, String lead, Html body) {
    return of(
        "<section id=\"{}\"><h2>{}</h2><p class=\"lead\">{}</p>\n{}</section>\n",
        id,
        heading,
        lead,
        body);
  }

  static Html notice(String text) {
    return of("<p class=\"notice\">{}</p>\n", text);
  }

  static Html figure(String value, String meaning) {
    return of("<div><b>{}</b>{}</div>", value, meaning);
  }

  /** Fills a template with the first items, and again with the rest, which open on request. */
  static Html folded(String template, List<Html> items, int first) {
    return folded(template, items, first, items.size());
  }

  /** Folds items that stand for a larger total. */
  static Html folded(String template, List<Html> items, int first, int total) {
    return items.size() <= first
        ? of(template, join(items))
        : of(
            "{}<details><summary>{} more</summary>{}</details>",
            of(template, join(items.subList(0, first))),
            Words.number(total - first),
            of(template, join(items.subList(first, items.size()))));
  }

  static Html table(List<String> header, List<List<String>> rows) {
    return of(
        "<div class=\"scroll\"><table><tr>{}</tr>\n{}</table></div>",
        each(header, cell -> of("<th>{}</th>", cell)),
        each(rows, row -> of("<tr>{}</tr>\n", each(row, cell -> of("<td>{}</td>", cell)))));
  }

  static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  /** Returns a whole page, whose policy forbids scripts and every request. */
  static String page(String title, String subtitle, Html body) {
    return page(title, subtitle, body, "'none'", EMPTY);
  }

  /** Returns a whole page with the report's script and its data. No other script may run. */
  static String page(String title, String subtitle, Html body, String data) {
    String script = Assets.script();
    return page(
        title,
        subtitle,
        body,
        Assets.hashSource(script),
        of(
            "<script id=\"data\" type=\"text/plain\">{}</script>\n<script type=\"module\">{}</script>",
            data,
            new Html(script)));
  }

  private static String page(
      String title, String subtitle, Html body, String allowedScripts, Html scripts) {
    return of(
            """
        <!DOCTYPE html>
        <html lang="en"><head><meta name="generator" content="boolfactor"><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src {}">
        <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
        <title>{} · boolfactor</title><style>{}</style></head>
        <body><header><p class="brand">boolfactor</p><h1>{}</h1><p class="lead">{}</p></header>
        <main>{}</main>{}</body></html>
        """,
            new Html(allowedScripts),
            title,
            new Html(Assets.style()),
            title,
            subtitle,
            body,
            scripts)
        .markup;
  }

  int bytes() {
    return markup.getBytes(StandardCharsets.UTF_8).length;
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
