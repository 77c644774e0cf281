package org.boolfactor.formats.internal.read.records;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.boolfactor.formats.internal.read.file.Limits;
import org.boolfactor.formats.internal.read.file.Source;

/**
 * Splits delimited text into records and their cells, quoted as in CSV. Cells are ranges of one
 * reused buffer, without their quotes and outer blanks. {@link Records} says what they hold.
 */
abstract sealed class Splitter implements AutoCloseable permits Records {
  /** The delimiter that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  /** The delimiter that leaves each line whole, quotes included. */
  public static final char NONE = '\n';

  final Source source;
  private final InputStream in;
  final char delimiter;
  private final boolean[] endsCell = new boolean[256];
  byte[] bytes = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean exhausted;
  int[] starts = new int[64];
  int[] ends = new int[64];
  int size;
  int lineStart;
  int lineEnd;
  private long index;
  private long number;
  private long nextNumber = 1;
  private int quotedBreaks;

  Splitter(Source source, char delimiter) throws IOException {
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

  boolean isMarker(int at) {
    return bytes[at] == '#' || bytes[at] == '%';
  }

  boolean isRemark(int at) {
    return isMarker(at) && (isLineEnd(at + 1) || bytes[at + 1] == ' ' || isMarker(at + 1));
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

  /** Replaces the last cell by one cell for each of its characters, for rows like {@code 0110}. */
  public void spellOutLastCell() {
    size--;
    int end = ends[size];
    for (int at = starts[size]; at < end; at++) {
      add(at, at + 1);
    }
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

  @Override
  public void close() throws IOException {
    in.close();
  }
}
