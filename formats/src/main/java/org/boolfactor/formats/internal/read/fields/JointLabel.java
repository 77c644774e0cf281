package org.boolfactor.formats.internal.read.fields;

import java.util.List;
import org.boolfactor.formats.internal.read.records.Records;

/** The one label that several fields make, such as {@code crm / read}. */
public final class JointLabel {
  private JointLabel() {}

  /** Joins the parts. An empty part keeps its place, unless all are empty. */
  public static String of(List<String> parts) {
    return parts.stream().allMatch(String::isEmpty) ? "" : String.join(" / ", parts).strip();
  }

  public static String of(Records record, List<Integer> fields) {
    return fields.size() == 1
        ? record.text(fields.get(0))
        : of(fields.stream().map(record::text).toList());
  }
}
