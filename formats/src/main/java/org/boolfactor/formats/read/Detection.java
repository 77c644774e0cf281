package org.boolfactor.formats.read;

import java.io.IOException;
import org.boolfactor.formats.internal.read.declared.ContextReader;
import org.boolfactor.formats.internal.read.declared.LibsvmReader;
import org.boolfactor.formats.internal.read.file.Archive;
import org.boolfactor.formats.internal.read.file.Encodings;
import org.boolfactor.formats.internal.read.file.ForeignFormats;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Arff;
import org.boolfactor.formats.internal.read.records.ItemSets;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first bytes and its extension, and brings text into UTF-8. */
final class Detection {
  private Detection() {}

  /**
   * Returns the format that the file itself has, or null for plain records, whose arrangement is
   * guessed later.
   */
  static @Nullable Format of(Source source, @Nullable Format given) throws IOException {
    Archive.unpack(source);
    Format binary = binary(source);
    if (binary == Format.XLSX && (given == null || given == binary || isArrangement(given))) {
      return binary;
    }
    Format format = given != null ? given : binary;
    if (format != null && isBinary(format)) {
      return format;
    }
    ForeignFormats.refuseBinary(source);
    Encodings.convertToUtf8(source);
    if (source.options().has(Option.VARIABLE)) {
      throw source.error("--variable is for .mat, .npz, .xlsx and .zip files. Leave it out.");
    }
    return format != null ? format : text(source);
  }

  static boolean isArrangement(Format format) {
    return switch (format) {
      case TABLE, PAIRS, TRANSACTIONS, LABELLED_TRANSACTIONS, COLUMN_LISTS -> true;
      default -> false;
    };
  }

  private static boolean isBinary(Format format) {
    return switch (format) {
      case XLSX, MAT, NPY, NPZ -> true;
      default -> false;
    };
  }

  private static @Nullable Format binary(Source source) throws IOException {
    String head = source.head();
    if (head.startsWith("\u0093NUMPY")) {
      return Format.NPY;
    }
    Archive.Kind archive = Archive.kind(source);
    if (archive == Archive.Kind.NUMPY || archive == Archive.Kind.WORKBOOK) {
      return archive == Archive.Kind.NUMPY ? Format.NPZ : Format.XLSX;
    }
    if (head.startsWith("\1IM", 125) || head.startsWith("\0MI", 125)) {
      return Format.MAT;
    }
    return head.startsWith("MATLAB") && head.contains("MAT-file") ? Format.MAT : null;
  }

  private static @Nullable Format text(Source source) throws IOException {
    String head = source.textHead();
    if (head.regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return Format.MTX;
    }
    if (Arff.fits(source, head)) {
      return Format.ARFF;
    }
    if (head.startsWith("@CONVERTED_FROM") || head.startsWith("@ITEM=")) {
      return Format.SPMF;
    }
    ForeignFormats.refuseText(source, head);
    return switch (source.extension()) {
      case "mtx" -> Format.MTX;
      case "cxt" -> Format.CXT;
      case "npy" -> Format.NPY;
      case "npz" -> Format.NPZ;
      case "xlsx" -> Format.XLSX;
      case "arff" -> Format.ARFF;
      case "gmt" -> Format.GMT;
      case "libsvm", "svm", "svmlight" -> Format.LIBSVM;
      case "fimi" -> Format.TRANSACTIONS;
      case "rmp" -> Format.LABELLED_TRANSACTIONS;
      default -> byContent(source, head);
    };
  }

  private static @Nullable Format byContent(Source source, String head) throws IOException {
    if (ContextReader.fits(head)) {
      return Format.CXT;
    }
    if (source.options().has(Option.DELIMITER, Option.SPLIT)) {
      return null;
    }
    if (LibsvmReader.fits(source)) {
      return Format.LIBSVM;
    }
    return ItemSets.fitsGmt(source) ? Format.GMT : null;
  }
}
