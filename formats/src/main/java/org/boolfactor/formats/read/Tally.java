package org.boolfactor.formats.read;

import java.util.HashSet;
import java.util.List;

/** A group of sampled cells, such as a line or a column, counted by kind. */
final class Tally {
  private final List<String> cells;
  private final int[] counts = new int[CellKind.values().length];

  @SuppressWarnings("EnumOrdinal") // An array is the cheapest counter in a cold JVM.
  Tally(List<String> cells) {
    this.cells = cells;
    for (String cell : cells) {
      counts[CellKind.of(cell).ordinal()]++;
    }
  }

  @SuppressWarnings("EnumOrdinal") // As above.
  int count(CellKind kind) {
    return counts[kind.ordinal()];
  }

  List<String> cells() {
    return cells;
  }

  int filled() {
    return cells.size() - count(CellKind.EMPTY);
  }

  /** Counts the cells that a matrix can hold as they are. */
  int usable() {
    return count(CellKind.UNIT) + count(CellKind.FLAG) + count(CellKind.MISSING);
  }

  int numbers() {
    return count(CellKind.UNIT) + count(CellKind.WHOLE) + count(CellKind.NUMBER);
  }

  /** Returns whether no more than half of the filled cells are unusable. */
  boolean isMostlyUsable() {
    return 2 * usable() >= filled();
  }

  boolean isMostlyText() {
    return 2 * count(CellKind.TEXT) > filled();
  }

  boolean isAllDigits() {
    for (String cell : cells) {
      if (!CellKind.isDigits(cell)) {
        return false;
      }
    }
    return !cells.isEmpty();
  }

  /** Returns whether some cell is a number with a fraction or a sign. */
  boolean hasMeasurements() {
    for (String cell : cells) {
      CellKind kind = CellKind.of(cell);
      if (kind == CellKind.NUMBER || (kind == CellKind.UNIT && !CellKind.isDigits(cell))) {
        return true;
      }
    }
    return false;
  }

  boolean hasZero() {
    for (String cell : cells) {
      if (CellValues.parse(cell) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the cells could name things: words, or numbers that do not repeat. */
  boolean isNames() {
    return isMostlyText() || (isAllDigits() && !hasRepeats());
  }

  /** Returns whether the cells are distinct whole numbers, some too large to be values. */
  boolean isIds() {
    return isAllDigits() && !hasRepeats() && count(CellKind.WHOLE) > 0;
  }

  int distinct() {
    return new HashSet<>(cells).size();
  }

  boolean hasRepeats() {
    return distinct() < cells.size();
  }

  /** Returns whether the cells count up from 0 or 1. */
  boolean isSequence() {
    int first = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).equals(Integer.toString(first + i))) {
        return false;
      }
    }
    return !cells.isEmpty();
  }
}
