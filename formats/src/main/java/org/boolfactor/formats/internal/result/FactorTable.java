package org.boolfactor.formats.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.SpreadsheetText;
import org.boolfactor.matrix.BitMatrix;

/**
 * W.csv or H.csv as read. A bare table of 0 and 1, as other tools write it, has no labels.
 *
 * @param header the labels in the header line, after its corner
 * @param labels the label of each further line
 * @param values the values, line after line
 */
public record FactorTable(
    List<String> header, List<String> labels, BitSet values, int lines, int width) {
  public static FactorTable read(Path file) {
    return SavedCsv.read(file, csv -> read(file, csv));
  }

  private static FactorTable read(Path file, CSVParser csv) {
    List<String> header = List.of();
    List<String> labels = new ArrayList<>();
    BitSet values = new BitSet();
    int lines = 0;
    int fields = 0;
    int first = 0;
    for (CSVRecord line : csv) {
      if (fields == 0) {
        fields = line.size();
        if (bit(line.get(0)) < 0) {
          header = line.stream().skip(1).map(SpreadsheetText::restore).toList();
          first = 1;
          continue;
        }
      }
      if (line.size() != fields) {
        throw SavedCsv.damaged(
            file, csv, "has " + line.size() + " fields but the first has " + fields);
      }
      if (first == 1) {
        labels.add(SpreadsheetText.restore(line.get(0)));
      }
      for (int field = first; field < fields; field++) {
        int bit = bit(line.get(field));
        if (bit < 0) {
          throw SavedCsv.damaged(
              file,
              csv,
              "holds '" + line.get(field) + "' in field " + (field + 1) + ", not 0 or 1");
        }
        values.set(lines * (fields - first) + field - first, bit == 1);
      }
      lines++;
    }
    if (fields == 0) {
      throw new InputException(file + " is empty: restore it, or run the job again.");
    }
    return new FactorTable(header, labels, values, lines, fields - first);
  }

  public BitMatrix bits() {
    BitMatrix.Builder bits = BitMatrix.builder(lines, width);
    values.stream().forEach(cell -> bits.set(cell / width, cell % width));
    return bits.build();
  }

  public BitMatrix transposedBits() {
    BitMatrix.Builder bits = BitMatrix.builder(width, lines);
    values.stream().forEach(cell -> bits.set(cell % width, cell / width));
    return bits.build();
  }

  private static int bit(String field) {
    return switch (field.strip().toLowerCase(Locale.ROOT)) {
      case "0", "0.0", "false", "0.000000000000000000e+00" -> 0;
      case "1", "1.0", "true", "1.000000000000000000e+00" -> 1;
      default -> -1;
    };
  }
}
