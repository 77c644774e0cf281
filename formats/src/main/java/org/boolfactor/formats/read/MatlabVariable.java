package org.boolfactor.formats.read;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Matrix;

/** One variable of a level 5 MAT-file: its flags, dimensions and name, then its data, streamed. */
final class MatlabVariable {
  private static final int SPARSE_CLASS = 5;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final int LOGICAL_FLAG = 0x200;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int MOST_NAME_BYTES = 4096;

  /** The types of data elements by their number in the file; 16 is UTF-8. */
  private static final List<String> TYPES =
      List.of(
          "", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8", "", "", "u1");

  private final Source source;
  private final InputStream in;
  private final ByteOrder order;
  private final int flags;
  private int padding;
  String name = "";
  private int[] shape = new int[0];

  /** Reads up to the variable's data from a stream that stands after the variable's tag. */
  MatlabVariable(Source source, InputStream in, ByteOrder order) throws IOException {
    this.source = source;
    this.in = in;
    this.order = order;
    flags = integers()[0];
    if (arrayClass() >= SPARSE_CLASS && arrayClass() <= LAST_NUMERIC_CLASS) {
      shape = integers();
      StringBuilder letters = new StringBuilder();
      for (BinaryNumbers bytes = element(-1);
          bytes.hasNext() && letters.length() < MOST_NAME_BYTES; ) {
        letters.append((char) bytes.next());
      }
      name = letters.toString();
    }
  }

  private int arrayClass() {
    return flags & 0xff;
  }

  /** Returns whether this is a named, real, two-dimensional array with cells. */
  boolean isUsable() {
    return !name.isEmpty()
        && shape.length == 2
        && Math.min(shape[0], shape[1]) > 0
        && (flags & COMPLEX_FLAG) == 0;
  }

  boolean isVector() {
    return shape[0] == 1 || shape[1] == 1;
  }

  Matrix read(Cells cells) throws IOException {
    Limits.checkShape(source, shape[0], shape[1], 0);
    if (arrayClass() == SPARSE_CLASS) {
      readSparse(cells);
    } else {
      BinaryNumbers values = element(-1);
      for (int column = 0; column < shape[1]; column++) {
        for (int row = 0; row < shape[0]; row++) {
          cells.set(row, column, values.next());
        }
      }
    }
    return cells.build(shape[0], shape[1]);
  }

  private void readSparse(Cells cells) throws IOException {
    cells.expectSparse();
    int[] rows = integers();
    int[] starts = integers();
    if (starts.length != shape[1] + 1) {
      throw new IOException("a sparse matrix has the wrong number of columns");
    }
    BinaryNumbers values = element((flags & LOGICAL_FLAG) != 0 ? starts[shape[1]] : -1);
    int entry = 0;
    for (int column = 0; column < shape[1]; column++) {
      for (; entry < starts[column + 1]; entry++) {
        if (entry >= rows.length || rows[entry] < 0 || rows[entry] >= shape[0]) {
          throw new IOException("an index in column " + (column + 1) + " is outside the matrix");
        }
        cells.set(rows[entry], column, values.next());
      }
    }
  }

  /** Reads a whole element of integers; an empty one gives a single 0. */
  private int[] integers() throws IOException {
    IntStream.Builder integers = IntStream.builder();
    BinaryNumbers numbers = element(-1);
    do {
      integers.add(numbers.hasNext() ? (int) numbers.next() : 0);
    } while (numbers.hasNext());
    return integers.build().toArray();
  }

  /**
   * Opens the next data element.
   *
   * @param logicalValues the number of a sparse logical array's values, which MATLAB writes as
   *     bytes while it calls them doubles; else -1
   */
  private BinaryNumbers element(long logicalValues) throws IOException {
    in.skipNBytes(padding);
    ByteBuffer tag = tag(in, order);
    int first = tag.getInt(0);
    boolean inTag = first >>> 16 != 0;
    int type = first & 0xffff;
    long bytes = inTag ? first >>> 16 : Integer.toUnsignedLong(tag.getInt(4));
    if (type >= TYPES.size() || TYPES.get(type).isEmpty()) {
      throw new IOException("a data element has the unknown type " + type);
    }
    Limits.checkUnpacked(source, Files.size(source.file()), bytes);
    padding = inTag ? 0 : (int) (-bytes & 7);
    byte[] secondHalf = new byte[4];
    tag.get(4, secondHalf);
    return new BinaryNumbers(
        inTag ? new ByteArrayInputStream(secondHalf) : in,
        bytes < 8 * logicalValues ? "u1" : TYPES.get(type),
        order,
        bytes);
  }

  /** Reads the eight bytes that give an element's type and size. */
  static ByteBuffer tag(InputStream in, ByteOrder order) throws IOException {
    byte[] tag = in.readNBytes(8);
    if (tag.length < 8) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(tag).order(order);
  }
}
