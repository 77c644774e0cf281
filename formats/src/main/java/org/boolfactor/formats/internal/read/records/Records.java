package org.boolfactor.formats.internal.read.records;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.read.file.Encodings;
import org.boolfactor.formats.internal.read.file.Limits;
import org.boolfactor.formats.internal.read.file.Source;

/**
 * A cursor over the records of delimited text, quoted as in CSV. Cells are ranges of one reused
 * buffer, without their quotes and outer blanks, so that reading a number allocates nothing.
 */
public final class Records implements AutoCloseable {
  /** The delimiter that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  /** The delimiter that leaves each line whole, quotes included. */
  public static final char NONE = '\n';

  private final Source source;
  private final InputStream in;
  private final char delimiter;
  private final boolean[] endsCell = new boolean[256];
  private byte[] bytes = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean exhausted;
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private int size;
  private int lineStart;
  private int lineEnd;
  private long index;
  private long number;
  private long nextNumber = 1;
  private int quotedBreaks;

  public Records(Source source, char delimiter) throws IOException {
    this.source = source;
    this.delimiter = delimiter;
    for (char end : new char[] {delimiter, delimiter == BLANKS ? '\t' : delimiter, '\n', '\r'}) {
      endsCell[end & 0xff] = true;
    }
    in = source.open();
    fill();
    while (position + 3 <= limit && isByteOrderMark(position)) {
      position += 3;
    }
  }

  /** Returns the text of a source's first lines. */
  public static List<String> firstLines(Source source, int count) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Records line = new Records(source, NONE)) {
      while (lines.size() < count && line.next()) {
        lines.add(line.whole());
      }
    }
    return lines;
  }

  private boolean isByteOrderMark(int at) {
    return bytes[at] == (byte) 0xef && bytes[at + 1] == (byte) 0xbb && bytes[at + 2] == (byte) 0xbf;
  }

  /** Moves to the next line, and returns whether there is one. */
  public boolean next() throws IOException {
    while (true) {
      // Old DOS programs end a file with Ctrl-Z.
      if (exhausted && (position == limit || (position == limit - 1 && bytes[position] == 26))) {
        return false;
      }
      int end = split();
      if (exhausted || end + 1 < limit) {
        lineStart = position;
        lineEnd = Math.min(end, limit);
        index++;
        boolean crlf = end + 1 < limit && bytes[end] == '\r' && bytes[end + 1] == '\n';
        position = Math.min(limit, end + (crlf ? 2 : 1));
        number = nextNumber;
        nextNumber += 1 + quotedBreaks;
        return true;
      }
      fill();
    }
  }

  private void fill() throws IOException {
    int kept = limit - position;
    if (kept > bytes.length / 2) {
      if (kept >= Limits.MOST_LINE_BYTES) {
        throw source.errorAt(
            "line " + nextNumber,
            "the line is longer than 256 MB. Check for an unclosed quote, or write pairs.");
      }
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    System.arraycopy(bytes, position, bytes, 0, kept);
    position = 0;
    limit = kept + in.readNBytes(bytes, kept, bytes.length - kept);
    exhausted = limit < bytes.length;
  }

  /** Finds the cells of the line at the position, and returns where it or the buffer ends. */
  private int split() {
    byte[] text = bytes;
    int stop = limit;
    boolean blanks = delimiter == BLANKS;
    size = 0;
    quotedBreaks = 0;
    for (int at = position; ; at++) {
      at = pastBlanks(at + 1 < stop && text[at + 1] == delimiter ? pastSingleDigits(at) : at);
      if (blanks && isLineEnd(at)) {
        return at;
      }
      int start = at;
      int close = at < stop && text[at] == '"' ? closingQuote(at) : -1;
      if (close >= 0) {
        add(start + 1, close);
        at = blanks ? Math.min(close + 1, stop) : pastBlanks(Math.min(close + 1, stop));
      } else {
        while (at < stop && !endsCell[text[at] & 0xff]) {
          at++;
        }
        int end = at;
        while (end > start && isPadding(text[end - 1])) {
          end--;
        }
        add(start, end);
      }
      if (isLineEnd(at)) {
        return at;
      }
    }
  }

  /** Adds a run of cells that are one digit and a delimiter each: most of a large table. */
  private int pastSingleDigits(int from) {
    byte[] text = bytes;
    int at = from;
    int last = delimiter == NONE ? 0 : limit - 1;
    while (at < last && text[at + 1] == delimiter && text[at] >= '0' && text[at] <= '9') {
      at += 2;
    }
    int count = (at - from) / 2;
    reserve(count);
    for (int i = 0; i < count; i++) {
      starts[size + i] = from + 2 * i;
      ends[size + i] = from + 2 * i + 1;
    }
    size += count;
    return at;
  }

  /** Returns the end of a quoted cell's text, or -1 if the quote is just part of the text. */
  private int closingQuote(int open) {
    if (delimiter == NONE || isRemark(position)) {
      return -1;
    }
    int breaks = 0;
    for (int at = open + 1; at < limit; at++) {
      breaks += bytes[at] == '\n' ? 1 : 0;
      if (bytes[at] == '"' && at + 1 < limit && bytes[at + 1] == '"') {
        at++;
      } else if (bytes[at] == '"') {
        int after = pastBlanks(at + 1);
        if (isLineEnd(after)
            || (delimiter == BLANKS ? after > at + 1 : bytes[after] == delimiter)) {
          quotedBreaks += breaks;
          return at;
        }
        return -1;
      }
    }
    if (exhausted) {
      throw source.errorAt("line " + nextNumber, "a quote is never closed. Close or remove it.");
    }
    return limit;
  }

  private int pastBlanks(int from) {
    int at = from;
    while (at < limit && isPadding(bytes[at])) {
      at++;
    }
    return at;
  }

  private boolean isPadding(byte next) {
    return next == ' ' || (next == '\t' && delimiter != '\t');
  }

  private boolean isLineEnd(int at) {
    return at >= limit || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private void reserve(int cells) {
    if (size + cells > starts.length) {
      starts = Arrays.copyOf(starts, 2 * size + cells);
      ends = Arrays.copyOf(ends, starts.length);
    }
  }

  private void add(int start, int end) {
    reserve(1);
    starts[size] = start;
    ends[size++] = end;
  }

  /** Returns the line's number, from 1. */
  public long number() {
    return number;
  }

  /**
   * Returns the record's number, from 1: that of its line, unless quoted cells hold line breaks.
   */
  public long index() {
    return index;
  }

  /** Returns the number of cells. */
  public int size() {
    return size;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int filled() {
    int filled = size;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  public boolean isEmpty(int cell) {
    return cell >= size || starts[cell] == ends[cell];
  }

  /** Returns whether the line is the {@code sep=;} with which a file tells Excel its delimiter. */
  public boolean declaresDelimiter() {
    return number == 1 && filled() == 1 && text(0).startsWith("sep=") && text(0).length() <= 5;
  }

  /**
   * Returns whether the line is a comment. One that starts like {@code #tag} may be data, and is
   * taken as that if it has the expected number of cells.
   */
  public boolean isComment(int expectedSize) {
    if (size == 0 || isEmpty(0) || isQuoted(0) || !isMarker(starts[0])) {
      return false;
    }
    if (Double.isNaN(value(0))) {
      return false;
    }
    if (size != expectedSize || filled() == 1) {
      return true;
    }
    return delimiter == BLANKS
        ? isRemark(starts[0]) || value(size - 1) == Spellings.TEXT
        : isRemark(starts[0]) && bytes[starts[0]] == '#' && ends[0] > starts[0] + 1;
  }

  /** Returns whether the line is a comment beyond doubt: {@code # note}, but not {@code #tag}. */
  public boolean isRemark() {
    return !isEmpty(0) && !isQuoted(0) && isRemark(starts[0]);
  }

  private boolean isMarker(int at) {
    return bytes[at] == '#' || bytes[at] == '%';
  }

  private boolean isRemark(int at) {
    return isMarker(at) && (isLineEnd(at + 1) || bytes[at + 1] == ' ' || isMarker(at + 1));
  }

  private boolean isQuoted(int cell) {
    return starts[cell] > lineStart && bytes[starts[cell] - 1] == '"';
  }

  /** Returns a cell's value as {@link Spellings#parse} does. */
  public double value(int cell) {
    return Spellings.parse(bytes, starts[cell], ends[cell]);
  }

  /**
   * Returns whether a cell shows nothing, as it does with only no-break spaces or quoted blanks.
   */
  public boolean isBlank(int cell) {
    if (isEmpty(cell)) {
      return true;
    }
    byte first = bytes[starts[cell]];
    return (first < 0 ? first == (byte) 0xc2 || first == (byte) 0xa0 : first <= ' ')
        && text(cell).replace('\u00a0', ' ').isBlank();
  }

  /** Returns the digit that is all of a cell, or -1. */
  public int digit(int cell) {
    int digit = ends[cell] - starts[cell] == 1 ? bytes[starts[cell]] - '0' : -1;
    return digit <= 9 ? Math.max(digit, -1) : -1;
  }

  /** Returns whether a cell starts with neither a digit nor a sign. */
  public boolean isWord(int cell) {
    return !isEmpty(cell) && Byte.toUnsignedInt(bytes[starts[cell]]) > '9';
  }

  /** Returns the number that a table gives a cell's bytes, or -1. */
  public int find(int cell, ByteTable table) {
    return table.get(bytes, starts[cell], ends[cell]);
  }

  /** Enters a cell's bytes in a table. */
  public void enter(int cell, ByteTable table, int number) {
    table.put(bytes, starts[cell], ends[cell], number);
  }

  /** Returns the byte before a cell's last three, where a thousands mark would stand, or 0. */
  public byte fourthLast(int cell) {
    return ends[cell] - starts[cell] > 4 ? bytes[ends[cell] - 4] : 0;
  }

  /** Returns a cell that is a plain integer of up to nine digits with no leading zero, or -1. */
  public int id(int cell) {
    int start = starts[cell];
    int length = ends[cell] - start;
    if (length == 0 || length > 9 || (length > 1 && bytes[start] == '0')) {
      return -1;
    }
    int id = 0;
    for (int at = start; at < start + length; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      id = 10 * id + digit;
    }
    return id;
  }

  /** Returns the line as it is written. */
  public String whole() {
    return Encodings.decode(source, bytes, lineStart, lineEnd);
  }

  /** Returns the text of all cells. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>(size);
    for (int cell = 0; cell < size; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** Returns a cell's text; beyond the line's end, an empty one. */
  public String text(int cell) {
    if (cell >= size) {
      return "";
    }
    String text = Encodings.decode(source, bytes, starts[cell], ends[cell]);
    return isQuoted(cell) ? text.replace("\"\"", "\"") : text;
  }

  /** Replaces the last cell by one cell for each of its characters, for rows like {@code 0110}. */
  public void spellOutLastCell() {
    size--;
    int end = ends[size];
    for (int at = starts[size]; at < end; at++) {
      add(at, at + 1);
    }
  }

  public InputException error(String problem) {
    return source.errorAt("line " + number, problem);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
