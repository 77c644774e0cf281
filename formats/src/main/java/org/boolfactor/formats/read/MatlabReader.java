package org.boolfactor.formats.read;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.boolfactor.formats.InputException;
import org.boolfactor.matrix.Matrix;
import java.io.InputStream;
import java.nio.ByteBuffer;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;

/** Reads a dense, sparse or logical variable of a MAT-file, through the MAT File Library. */
final class MatlabReader {
  private MatlabReader() {}

  static Matrix read(Source source, Cells cells) throws IOException {
    String head = source.head();
    if (head.startsWith("\0\2IM", 124) || head.startsWith("\2\0MI", 124)) {
      throw source.error(
          "this is a MAT 7.3 (HDF5) file, which is not read. In MATLAB, write it with save -v7.");
    }
    try (InputStream in = source.open();
        us.hebi.matlab.mat.types.Source bytes = Sources.wrapInputStream(in)) {
      MatFile file = Mat5.newReader(bytes).setBufferAllocator(new HeapBuffers(source)).readMat();
      return convert(source, choose(source, file), cells);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw source.error("it is damaged or no MAT-file. Write it again with save -v7.", e);
    }
  }

  private static us.hebi.matlab.mat.types.Matrix choose(Source source, MatFile file) {
    List<String> candidates = new ArrayList<>();
    List<String> matrices = new ArrayList<>();
    for (MatFile.Entry entry : file.getEntries()) {
      if (entry.getValue() instanceof us.hebi.matlab.mat.types.Matrix array
          && array.getNumDimensions() == 2
          && !array.isComplex()) {
        candidates.add(entry.getName());
        if (array.getNumRows() > 1 && array.getNumCols() > 1) {
          matrices.add(entry.getName());
        }
      }
    }
    return file.getMatrix(Variables.choose(source, candidates, matrices));
  }

  private static Matrix convert(Source source, us.hebi.matlab.mat.types.Matrix array, Cells cells) {
    int rows = array.getNumRows();
    int columns = array.getNumCols();
    Limits.checkShape(source, rows, columns, 0);
    if (array instanceof Sparse sparse) {
      cells.expectSparse();
      sparse.forEach((row, column, real, imaginary) -> cells.set(row, column, real));
    } else {
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          cells.set(row, column, array.getDouble(row, column));
        }
      }
    }
    return cells.build(rows, columns);
  }

  /** Keeps the library's buffers within the heap and the limit on unpacking. */
  private static final class HeapBuffers implements BufferAllocator {
    private final Source source;
    private final long fileSize;
    private long allocated;

    HeapBuffers(Source source) throws IOException {
      this.source = source;
      fileSize = Files.size(source.file());
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      allocated += bytes;
      Limits.checkUnpacked(source, fileSize, allocated);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector frees heap buffers.
    }
  }
}
