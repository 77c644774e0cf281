package org.boolfactor.formats.internal.read.guess;

import java.util.List;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.values.CellKind;
import org.boolfactor.formats.internal.read.values.Meaning;

/**
 * A sampled record.
 *
 * @param number the number of its line in the file
 * @param index its number among all records
 */
public record Line(long number, long index, List<String> cells, Meaning meaning) {
  public int size() {
    return cells.size();
  }

  /** Returns a cell; beyond the line's end, an empty one. */
  public String get(int cell) {
    return cell < size() ? cells.get(cell) : "";
  }

  /** Returns the cells up to the last that is not empty. */
  public List<String> filled() {
    int filled = size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    return cells.subList(0, filled);
  }

  /** Returns the cells from the given one up to the last that is not empty. */
  public Tally from(int cell) {
    List<String> filled = filled();
    return new Tally(filled.subList(Math.min(cell, filled.size()), filled.size()), meaning);
  }

  Line with(List<String> others) {
    return new Line(number, index, others, meaning);
  }

  /** Returns the line as the subject of a note. */
  public String describe() {
    return "Line " + number + ", " + Quotes.of(String.join(" ", filled())) + ",";
  }

  /** Returns whether the line could be prose, which a line of 0s and 1s with a label is not. */
  boolean isProse() {
    Tally rest = from(1);
    return from(0).count(CellKind.TEXT) > 0 && (rest.filled() == 0 || !rest.isMostlyUsable());
  }
}
