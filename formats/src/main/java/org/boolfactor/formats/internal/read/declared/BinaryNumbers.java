package org.boolfactor.formats.internal.read.declared;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A cursor over packed numbers. Types are named as in NumPy: a kind, then the size in bytes. */
final class BinaryNumbers {
  private final InputStream in;
  private final String type;
  private final ByteBuffer buffer;
  private long unread;

  /** Creates a cursor that takes at most the given number of bytes from the stream. */
  BinaryNumbers(InputStream in, String type, ByteOrder order, long bytes) {
    this.in = in;
    this.type = type;
    unread = bytes;
    buffer = ByteBuffer.allocate((int) Math.min(bytes, 1 << 16)).order(order).limit(0);
  }

  double next() throws IOException {
    if (!buffer.hasRemaining()) {
      int count = in.readNBytes(buffer.array(), 0, (int) Math.min(unread, buffer.capacity()));
      buffer.position(0).limit(count);
      unread -= count;
    }
    if (buffer.remaining() < type.charAt(1) - '0') {
      throw new EOFException();
    }
    return switch (type) {
      case "b1", "u1" -> Byte.toUnsignedInt(buffer.get());
      case "i1" -> buffer.get();
      case "i2" -> buffer.getShort();
      case "u2" -> buffer.getChar();
      case "i4" -> buffer.getInt();
      case "u4" -> (double) Integer.toUnsignedLong(buffer.getInt());
      case "i8" -> (double) buffer.getLong();
      case "u8" -> unsigned(buffer.getLong());
      case "f2" -> half(buffer.getChar());
      case "f4" -> buffer.getFloat();
      default -> buffer.getDouble();
    };
  }

  /** Returns how many numbers there are, before any is taken. */
  long count() {
    return unread / (type.charAt(1) - '0');
  }

  boolean hasNext() {
    return buffer.hasRemaining() || unread > 0;
  }

  private static double unsigned(long bits) {
    return (double) bits + (bits < 0 ? 0x1p64 : 0);
  }

  private static double half(int bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits >= 1 << 15 ? -size : size;
  }
}
