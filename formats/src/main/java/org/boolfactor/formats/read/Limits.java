package org.boolfactor.formats.read;

/** The limits on size, checked before the memory or time is spent. */
final class Limits {
  static final int MOST_ROWS_OR_COLUMNS = 1_000_000_000;
  static final int MOST_LINE_BYTES = 256 << 20;

  private static final long FREELY_UNPACKED_BYTES = 128 << 20;
  private static final int MOST_COMPRESSION = 500;
  private static final int BYTES_PER_INDEX = 8;
  private static final int BYTES_PER_ENTRY = 12;

  private Limits() {}

  /** Refuses a declared shape and number of non-zero cells that cannot be held. */
  static void checkShape(Source source, long rows, long columns, long entries) {
    String shape = "it declares a " + rows + " x " + columns + " matrix";
    if (rows < 1 || columns < 1) {
      throw source.error(shape + ". Give at least one row and one column.");
    }
    if (Math.max(rows, columns) > MOST_ROWS_OR_COLUMNS || entries > Integer.MAX_VALUE - 8) {
      throw source.error(
          shape
              + ", beyond the limits of 1 billion rows or columns and 2 billion non-zero cells."
              + " Check the file's header, or split the data.");
    }
    long needed = (rows + columns) * BYTES_PER_INDEX + entries * BYTES_PER_ENTRY;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw source.error(shape + "; " + heapAdvice(2 * needed));
    }
  }

  /** Refuses data that unpacks further than real data does. */
  static void checkUnpacked(Source source, long packed, long unpacked) {
    if (unpacked > FREELY_UNPACKED_BYTES && unpacked / MOST_COMPRESSION > packed) {
      throw source.error(
          "it unpacks to over "
              + MOST_COMPRESSION
              + " times its size, like a compression bomb. If you trust it, give it uncompressed.");
    }
  }

  static String heapAdvice(long bytes) {
    return "the data does not fit in the heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. Give Java more, such as BMF_OPTS=-Xmx"
        + ((bytes >> 30) + 1)
        + "g.";
  }
}
