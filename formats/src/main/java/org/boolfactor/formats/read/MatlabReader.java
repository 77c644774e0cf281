package org.boolfactor.formats.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import org.boolfactor.matrix.Matrix;

/**
 * Finds the matrix among the variables of a MAT-file. The others are never unpacked.
 *
 * <p>The MAT File Library is not used here because it rejects the sparse logical arrays that MATLAB
 * writes, and unpacks every variable before any size can be checked.
 */
final class MatlabReader {
  private static final int HEADER_BYTES = 128;
  private static final int COMPRESSED = 15;

  private final Source source;
  private final ByteOrder order;

  private MatlabReader(Source source, ByteOrder order) {
    this.source = source;
    this.order = order;
  }

  static Matrix read(Source source, Cells cells) throws IOException {
    String head = source.head();
    boolean little = head.startsWith("\0\1IM", HEADER_BYTES - 4);
    if (!little && !head.startsWith("\1\0MI", HEADER_BYTES - 4)) {
      throw source.error(
          (head.contains("HDF")
                  ? "MAT 7.3 (HDF5) is not read"
                  : "this is no MAT-file of version 5 to 7")
              + ". In MATLAB or Octave, write it with save -v7.");
    }
    return new MatlabReader(source, little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
        .read(cells);
  }

  private Matrix read(Cells cells) throws IOException {
    Map<String, Long> offsets = new LinkedHashMap<>();
    List<String> matrices = new ArrayList<>();
    long size = Files.size(source.file());
    for (long offset = HEADER_BYTES; offset < size; ) {
      try (InputStream in = source.open()) {
        in.skipNBytes(offset);
        ByteBuffer tag = MatlabVariable.tag(in, order);
        long end = offset + 8 + Integer.toUnsignedLong(tag.getInt(4));
        if (end > size) {
          throw new EOFException();
        }
        try (InputStream content = content(in, tag)) {
          MatlabVariable variable = new MatlabVariable(source, content, order);
          if (variable.isUsable()) {
            offsets.put(variable.name, offset);
            if (!variable.isVector()) {
              matrices.add(variable.name);
            }
          }
        }
        offset = end;
      }
    }
    String name = Variables.choose(source, List.copyOf(offsets.keySet()), matrices);
    return readAt(Objects.requireNonNull(offsets.get(name)), cells);
  }

  private Matrix readAt(long offset, Cells cells) throws IOException {
    try (InputStream in = source.open()) {
      in.skipNBytes(offset);
      try (InputStream content = content(in, MatlabVariable.tag(in, order))) {
        Matrix matrix = new MatlabVariable(source, content, order).read(cells);
        // Reading past the padding makes zlib verify its checksum.
        content.readNBytes(HEADER_BYTES);
        return matrix;
      }
    }
  }

  private InputStream content(InputStream in, ByteBuffer tag) throws IOException {
    if (tag.getInt(0) != COMPRESSED) {
      return in;
    }
    InputStream unpacked = new InflaterInputStream(in);
    unpacked.skipNBytes(8);
    return unpacked;
  }
}
