package org.boolfactor.formats.read;

import java.util.Locale;
import java.util.Set;

/** The words that people put above a column of labels. */
final class Headings {
  private static final Set<String> IDS =
      Set.of("id", "row", "rows", "index", "name", "label", "no", "nr", "#", "unnamed: 0");

  private static final Set<String> THINGS =
      Set.of(
          "user",
          "permission",
          "perm",
          "row",
          "column",
          "col",
          "item",
          "source",
          "target",
          "from",
          "to",
          "object",
          "attribute",
          "role",
          "entitlement",
          "customer",
          "product",
          "document",
          "doc",
          "term",
          "word",
          "transaction",
          "basket",
          "order",
          "name",
          "username",
          "employee",
          "group",
          "resource",
          "privilege",
          "tag",
          "gene",
          "sample",
          "movie",
          "person",
          "skill",
          "");

  private Headings() {}

  /** Returns whether a heading says that its column holds ids, as {@code userId} does. */
  static boolean namesIds(String cell) {
    String name = cell.toLowerCase(Locale.ROOT);
    return IDS.contains(name)
        || cell.matches(".*([ _.-](?i:id)|[a-z]I[dD])")
        || (name.endsWith("id") && namesThings(name));
  }

  /** Returns whether a cell is a usual heading for one side of pairs. */
  static boolean namesThings(String cell) {
    return THINGS.contains(cell.toLowerCase(Locale.ROOT).replaceFirst("[ _.-]?(id|name|s)$", ""))
        && cell.length() > 1;
  }
}
