package org.boolfactor.formats.internal.read.fields;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Records;

/** The records that {@code --drop-rows} names, by their row label or their position in the data. */
final class DroppedRows {
  private final List<Integer> labelFields;
  private final Set<String> labels = new HashSet<>();
  private final BitSet positions = new BitSet();

  /** Passes over all the records, to learn which of the names are labels. */
  DroppedRows(Source source, Layout layout, DataRecords all) throws IOException {
    labelFields = layout.roles().row();
    List<String> names = source.options().list(Option.DROP_ROWS);
    String allNames = String.join(",", names);
    Set<String> met = new HashSet<>();
    while (all.next()) {
      String label = JointLabel.of(all.record(), labelFields);
      if (!label.isEmpty() && allNames.contains(label)) {
        met.add(label);
      }
    }
    for (String name : Selection.rejoined(names, met::contains)) {
      List<Integer> named = Selection.positions(name, all.count());
      if (met.contains(name)) {
        labels.add(name);
      } else if (!named.isEmpty()) {
        named.forEach(positions::set);
      } else if (!source.isTrial()) {
        throw source.error(
            "there is no row %s. Give --drop-rows labels, or positions from 1 to %d."
                .formatted(Quotes.of(name), all.count()));
      }
    }
  }

  boolean has(Records record, int position) {
    return positions.get(position)
        || (!labels.isEmpty() && labels.contains(JointLabel.of(record, labelFields)));
  }
}
