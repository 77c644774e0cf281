package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boolfactor.matrix.Matrix;

/** Reads Matrix Market files: coordinate or array; real, integer or pattern; any real symmetry. */
final class MatrixMarketReader implements Cells.Places {
  private final Source source;
  private final Lines line;
  private final Cells cells;
  private boolean coordinate;
  private boolean pattern;

  /** What a value is multiplied by across the diagonal; 0 if the file lists both halves. */
  private int mirror;

  private MatrixMarketReader(Source source, Lines line, Cells cells) {
    this.source = source;
    this.line = line;
    this.cells = cells;
  }

  static Matrix read(Source source, Cells cells) throws IOException {
    try (Lines line = new Lines(source, Lines.BLANKS)) {
      return new MatrixMarketReader(source, line, cells).read();
    }
  }

  private Matrix read() throws IOException {
    cells.explainWith(this, "");
    readBanner();
    expect(coordinate ? 3 : 2, "the size");
    long entries = coordinate ? count(2) : 0;
    Limits.checkShape(source, count(0), count(1), entries);
    int rows = (int) count(0);
    int columns = (int) count(1);
    if (mirror != 0 && rows != columns) {
      throw line.error("a symmetric matrix must be square. Correct the size or the first line.");
    }
    Matrix matrix = coordinate ? readEntries(rows, columns, entries) : readArray(rows, columns);
    if (nextData()) {
      throw line.error("there are more entries than the size line declares. Correct that line.");
    }
    return matrix;
  }

  private void readBanner() throws IOException {
    List<String> words = new ArrayList<>();
    while (words.isEmpty() && line.next()) {
      for (int cell = 0; cell < line.size(); cell++) {
        words.add(line.text(cell).toLowerCase(Locale.ROOT));
      }
    }
    if (words.size() < 5
        || !words.get(0).endsWith("%matrixmarket")
        || !List.of("coordinate", "array").contains(words.get(2))
        || !List.of("real", "double", "integer", "unsigned-integer", "pattern")
            .contains(words.get(3))
        || !List.of("general", "symmetric", "skew-symmetric", "hermitian").contains(words.get(4))) {
      throw line.error(
          "expected a line like \"%%MatrixMarket matrix coordinate real general\"; complex values"
              + " are not read. Correct it, or name another --format.");
    }
    coordinate = words.get(2).equals("coordinate");
    pattern = words.get(3).equals("pattern");
    mirror = words.get(4).equals("general") ? 0 : words.get(4).startsWith("skew") ? -1 : 1;
  }

  private Matrix readEntries(int rows, int columns, long entries) throws IOException {
    cells.expectSparse();
    for (long entry = 0; entry < entries; entry++) {
      expect(pattern ? 2 : 3, "an entry");
      long row = count(0);
      long column = count(1);
      if (row < 1 || row > rows || column < 1 || column > columns) {
        throw line.error(
            "the entry is outside the " + rows + " x " + columns + " matrix. Count from 1.");
      }
      set((int) row - 1, (int) column - 1, pattern ? 1 : value(2));
    }
    return cells.build(rows, columns);
  }

  private Matrix readArray(int rows, int columns) throws IOException {
    for (int column = 0; column < columns; column++) {
      for (int row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1; row < rows; row++) {
        expect(1, "a value");
        set(row, column, value(0));
      }
      if (mirror < 0) {
        set(column, column, 0);
      }
    }
    return cells.build(rows, columns);
  }

  /** Sets a cell and its mirror image. */
  private void set(int i, int j, double value) {
    cells.set(i, j, value);
    if (mirror != 0 && i != j) {
      cells.set(j, i, mirror * value);
    }
  }

  private boolean nextData() throws IOException {
    while (line.next()) {
      if (line.size() > 0 && !line.isComment(-1)) {
        return true;
      }
    }
    return false;
  }

  private void expect(int size, String what) throws IOException {
    if (!nextData()) {
      throw line.error("the file ends where " + what + " should follow. Check that it is whole.");
    }
    if (line.size() != size) {
      throw line.error("expected " + size + " numbers for " + what + ". Correct the line.");
    }
  }

  private long count(int cell) {
    double value = value(cell);
    if (value < 0 || value != Math.rint(value)) {
      throw line.error(Source.quote(line.text(cell)) + " is not a whole number. Correct it.");
    }
    return (long) value;
  }

  private double value(int cell) {
    double value = line.value(cell);
    if (value == CellValues.TEXT) {
      throw line.error(Source.quote(line.text(cell)) + " is not a number. Correct it.");
    }
    return value;
  }

  @Override
  public String of(int row, int column) {
    return "line " + line.number() + " (row " + (row + 1) + ", column " + (column + 1) + ")";
  }
}
