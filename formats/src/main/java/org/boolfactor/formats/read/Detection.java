package org.boolfactor.formats.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first bytes, its extension and, for text, its first lines. */
final class Detection {
  private Detection() {}

  static Format of(Source source) throws IOException {
    Format given = source.options.format;
    Format binary = binary(source);
    Format format = given != null ? given : binary;
    if (format == Format.TABLE && binary == Format.XLSX) {
      return binary;
    }
    if (binary == Format.XLSX && given != null && given != binary && given != Format.NPZ) {
      Workbook.convertToText(source);
    } else if (format == null || !isBinary(format)) {
      Encodings.convertToUtf8(source);
      if (source.options.variable != null) {
        throw source.error("--variable is for .mat, .npz and .xlsx files. Leave it out.");
      }
    }
    return format != null ? format : text(source);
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
    if (head.startsWith("PK\3\4")) {
      return head.contains(".npy") ? Format.NPZ : Format.XLSX;
    }
    if (head.startsWith("\1IM", 125) || head.startsWith("\0MI", 125)) {
      return Format.MAT;
    }
    return head.startsWith("MATLAB") && head.contains("MAT-file") ? Format.MAT : null;
  }

  private static Format text(Source source) throws IOException {
    String head = source.head().replace("\u00ef\u00bb\u00bf", "").stripLeading();
    if (head.regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return Format.MTX;
    }
    return switch (source.extension()) {
      case "mtx" -> Format.MTX;
      case "cxt" -> Format.CXT;
      case "npy" -> Format.NPY;
      case "npz" -> Format.NPZ;
      case "xlsx" -> Format.XLSX;
      case "fimi" -> Format.TRANSACTIONS;
      case "rmp" -> Format.LABELLED_TRANSACTIONS;
      default -> isContext(head) ? Format.CXT : TextFormat.of(source, Sample.of(source));
    };
  }

  /** A context starts with B, two counts and an empty line. */
  private static boolean isContext(String head) {
    return head.startsWith("B") && head.matches("(?s)B\\s+\\d+\\s+\\d+\\s*\\R\\s*\\R.*");
  }
}
