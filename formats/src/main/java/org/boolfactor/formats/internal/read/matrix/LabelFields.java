package org.boolfactor.formats.internal.read.matrix;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.boolfactor.formats.internal.read.fields.ItemList;
import org.boolfactor.formats.internal.read.fields.JointLabel;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.ByteTable;
import org.boolfactor.formats.internal.read.records.Records;

/** The fields that make the label of one side of a pair. */
final class LabelFields {
  private final Labels labels;
  private final List<Integer> fields;
  private final int first;

  /** The parts of a joint label are numbered alone, and their numbers are its key. */
  private final List<Labels> parts = new ArrayList<>();

  private final ByteTable byParts = new ByteTable();
  private final ByteBuffer key;

  LabelFields(Source source, Labels labels, List<Integer> fields) {
    this.labels = labels;
    this.fields = fields;
    first = fields.get(0);
    key = ByteBuffer.allocate(Integer.BYTES * fields.size());
    if (fields.size() > 1) {
      fields.forEach(field -> parts.add(new Labels(source)));
    }
  }

  boolean isEmpty(Records record) {
    return record.isEmpty(first) && fields.stream().allMatch(record::isEmpty);
  }

  /** Returns the number of a record's label. */
  int number(Records record) {
    if (parts.isEmpty()) {
      return labels.number(record, first);
    }
    key.clear();
    for (int part = 0; part < parts.size(); part++) {
      int field = fields.get(part);
      key.putInt(record.isEmpty(field) ? -1 : parts.get(part).number(record, field));
    }
    int number = byParts.get(key.array(), 0, key.capacity());
    if (number < 0) {
      number = labels.number(JointLabel.of(record, fields));
      byParts.put(key.array(), 0, key.capacity(), number);
    }
    return number;
  }

  /** Returns the labels of a record whose last label field is a list, one for each item. */
  List<String> split(Records record, String separator) {
    List<String> texts = new ArrayList<>(fields.stream().map(record::text).toList());
    List<String> joined = new ArrayList<>();
    for (String item : ItemList.of(texts.get(texts.size() - 1), separator)) {
      texts.set(texts.size() - 1, item);
      joined.add(JointLabel.of(texts));
    }
    return joined;
  }
}
