package org.boolfactor.formats.internal.read.declared;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boolfactor.formats.internal.read.file.Source;

/** The header of an array in NumPy's format, and a cursor over its values. Never unpickles. */
final class NumpyArray {
  private static final int MOST_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])([a-zA-Z])(\\d{0,3})'");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]{0,200})\\)");
  private static final Set<String> NUMERIC =
      Set.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8");

  final long[] shape;
  final boolean columnByColumn;
  private final InputStream in;
  private final String type;
  private final BinaryNumbers numbers;

  /** Reads the header. The stream stays the caller's to close. */
  NumpyArray(Source source, InputStream in) throws IOException {
    this.in = in;
    String header = header(source, in);
    Matcher descriptor = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (!sizes.find() || !header.contains("'fortran_order'")) {
      throw source.error("the array's header is damaged. Write it again with numpy.save.");
    }
    boolean plain = descriptor.find();
    type = plain ? descriptor.group(2) + descriptor.group(3) : "";
    ByteOrder order =
        plain && descriptor.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    numbers = new BinaryNumbers(in, type, order, Long.MAX_VALUE);
    columnByColumn = header.replace(" ", "").contains("'fortran_order':True");
    shape =
        Arrays.stream(sizes.group(1).split("[, L]+", -1))
            .filter(size -> !size.isEmpty())
            .mapToLong(size -> (long) Double.parseDouble(size))
            .toArray();
  }

  private static String header(Source source, InputStream in) throws IOException {
    String magic = new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
    if (magic.length() == 8 && magic.startsWith("\u0093NUMPY")) {
      byte[] size = Arrays.copyOf(in.readNBytes(magic.charAt(6) == 1 ? 2 : 4), 4);
      int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
      if (length >= 0 && length <= MOST_HEADER_BYTES) {
        return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
      }
    }
    throw source.error("it is no NumPy array. Write it with numpy.save, or name its --format.");
  }

  boolean isNumeric() {
    return NUMERIC.contains(type);
  }

  boolean isLogical() {
    return type.equals("b1");
  }

  /** Returns the next value of a numeric array. */
  double next() throws IOException {
    return numbers.next();
  }

  /** Returns the content of an array that holds one short ASCII string. */
  String text() throws IOException {
    return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1).replace("\0", "");
  }
}
