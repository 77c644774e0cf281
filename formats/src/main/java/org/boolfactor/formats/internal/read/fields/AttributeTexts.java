package org.boolfactor.formats.internal.read.fields;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Records;
import org.boolfactor.formats.internal.read.records.Spellings;

/** Collects the fields that describe the rows, by row label. */
public final class AttributeTexts {
  private final Source source;
  private final Layout layout;
  private final Map<String, List<String>> byRow = new HashMap<>();
  private boolean warned;

  public AttributeTexts(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
  }

  public boolean isWanted() {
    return !layout.roles().attributes().isEmpty();
  }

  /** Takes a record's attributes. Of a row's several records, the first that has a text counts. */
  public void add(String rowLabel, Records record) {
    List<Integer> fields = layout.roles().attributes();
    List<String> texts =
        byRow.computeIfAbsent(
            rowLabel, label -> new ArrayList<>(Collections.nCopies(fields.size(), "")));
    for (int at = 0; at < fields.size(); at++) {
      String text = Normalizer.normalize(record.text(fields.get(at)), Normalizer.Form.NFC);
      if (texts.get(at).isEmpty()) {
        texts.set(at, text);
      } else if (!warned && !text.isEmpty() && !text.equals(texts.get(at))) {
        warned = true;
        source.warn(
            "Line %d gives %s a second %s. Each row is described by its first."
                .formatted(record.number(), Quotes.of(rowLabel), Quotes.of(names().get(at))));
      }
    }
  }

  public List<String> names() {
    return layout.roles().attributes().stream().map(layout.head()::nameOrPosition).toList();
  }

  /**
   * Returns the texts. Among numbers or flags a spelling such as NA is unknown; among words it is a
   * word.
   */
  public Map<String, List<String>> byRow() {
    for (int at = 0; at < layout.roles().attributes().size(); at++) {
      int field = at;
      if (byRow.values().stream()
          .map(texts -> texts.get(field))
          .allMatch(text -> text.isEmpty() || Spellings.parse(text) != Spellings.TEXT)) {
        byRow.values().stream()
            .filter(texts -> isUnknown(texts.get(field)))
            .forEach(texts -> texts.set(field, ""));
      }
    }
    return byRow;
  }

  private static boolean isUnknown(String text) {
    return Double.isNaN(Spellings.parse(text));
  }
}
