package org.boolfactor.formats.internal.read.declared;

import java.io.IOException;
import java.io.InputStream;

/** The next bytes of a stream. Closing it moves the stream past them. */
final class Portion extends InputStream {
  private final InputStream in;
  private long left;

  Portion(InputStream in, long bytes) {
    this.in = in;
    left = bytes;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int count = left == 0 && length > 0 ? -1 : in.read(bytes, from, (int) Math.min(length, left));
    left -= Math.max(count, 0);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.skipNBytes(left);
    left = 0;
  }
}
