package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.boolfactor.formats.internal.read.RecordFile;
import org.boolfactor.formats.internal.read.advice.ValueAdvice;
import org.boolfactor.formats.internal.read.declared.ContextReader;
import org.boolfactor.formats.internal.read.declared.LibsvmReader;
import org.boolfactor.formats.internal.read.declared.MatlabReader;
import org.boolfactor.formats.internal.read.declared.MatrixMarketReader;
import org.boolfactor.formats.internal.read.declared.NumpyReader;
import org.boolfactor.formats.internal.read.declared.TenxFolder;
import org.boolfactor.formats.internal.read.fields.AttributeTexts;
import org.boolfactor.formats.internal.read.file.Digest;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.matrix.CaseVariants;
import org.boolfactor.formats.internal.read.matrix.Cells;
import org.boolfactor.formats.internal.read.matrix.Dropping;
import org.boolfactor.formats.internal.read.records.Arff;
import org.boolfactor.formats.internal.read.records.ItemSets;
import org.boolfactor.formats.internal.read.records.PrintedTable;
import org.boolfactor.formats.internal.read.values.Conversion;
import org.boolfactor.formats.internal.read.values.DigitGrouping;
import org.boolfactor.formats.internal.read.values.Meaning;
import org.boolfactor.formats.internal.read.workbook.Workbook;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** Hands a loaded source to the reader for its format, and takes the last steps for all formats. */
final class FormatReader {
  private FormatReader() {}

  /**
   * Reads the matrix.
   *
   * @param folder the 10x folder that the source is the matrix of, if any
   */
  static Reading read(Source source, @Nullable Format given, @Nullable TenxFolder folder)
      throws IOException {
    try (Digest digest = new Digest(source.file())) {
      Format format = Detection.of(source, given);
      if (!toRecords(source, format)) {
        Format declared = Objects.requireNonNull(format);
        return finish(source, declared(source, declared, folder), declared, digest, null);
      }
      RecordFile file = RecordFile.read(source);
      Format arranged = Format.valueOf(file.layout().arrangement().name());
      boolean keepsName =
          format != null
              && !Detection.isArrangement(format)
              && (format != Format.XLSX || arranged == Format.TABLE);
      return finish(
          source,
          file.matrix(),
          keepsName ? Objects.requireNonNull(format) : arranged,
          digest,
          file);
    }
  }

  /** Rewrites the source as plain records, and returns whether its format has such. */
  private static boolean toRecords(Source source, @Nullable Format format) throws IOException {
    if (format == null || Detection.isArrangement(format)) {
      if (format != null) {
        source.settle(Option.FORMAT, format.toString());
      }
      PrintedTable.rewrite(source);
      return true;
    }
    switch (format) {
      case XLSX -> Workbook.rewrite(source);
      case ARFF -> Arff.rewrite(source);
      case GMT -> ItemSets.rewriteGmt(source);
      case SPMF -> ItemSets.rewriteSpmf(source);
      default -> {
        return false;
      }
    }
    source.noteIdle(format.toString(), Option.DELIMITER);
    if (format != Format.XLSX) {
      Format lists = format == Format.GMT ? Format.LABELLED_TRANSACTIONS : Format.TRANSACTIONS;
      source.settle(Option.FORMAT, (format == Format.ARFF ? Format.TABLE : lists).toString());
    }
    return true;
  }

  private static Matrix declared(Source source, Format format, @Nullable TenxFolder folder)
      throws IOException {
    source.refuse(
        format.toString(),
        Option.ONE_HOT,
        Option.PRESENCE,
        Option.SPLIT,
        Option.HEADER_ROWS,
        Option.ROW_FIELDS,
        Option.COLUMN_FIELDS,
        Option.VALUE_FIELD,
        Option.ATTRIBUTE_FIELDS);
    source.noteIdle(
        format.toString(), Option.HEADER, Option.ROW_LABELS, Option.EMPTY, Option.DELIMITER);
    Meaning meaning = new Meaning(source, source.options());
    Conversion conversion = new Conversion(source, meaning, DigitGrouping.NONE);
    Cells cells = new Cells(source, conversion);
    Matrix matrix;
    do {
      matrix =
          switch (format) {
            case MTX -> MatrixMarketReader.read(source, cells);
            case CXT -> ContextReader.read(source, cells);
            case LIBSVM -> LibsvmReader.read(source, cells);
            case MAT -> MatlabReader.read(source, cells);
            case NPY -> NumpyReader.readArray(source, cells);
            case NPZ -> NumpyReader.readArchive(source, cells);
            default -> throw new IllegalStateException(format + " is made of records");
          };
    } while (conversion.needsSecondPass());
    meaning.noteUnmet(source);
    matrix = folder == null ? matrix : folder.label(matrix, source);
    matrix = Dropping.columns(Dropping.rows(matrix, source), source);
    ValueAdvice.noZero(matrix, source.options(), List.of())
        .ifPresent(doubt -> source.warn(doubt.cause()));
    return matrix;
  }

  private static Reading finish(
      Source source, Matrix read, Format format, Digest digest, @Nullable RecordFile file)
      throws IOException {
    Matrix matrix = CaseVariants.settle(read, source);
    boolean transposed = source.options().has(Option.TRANSPOSE);
    if (transposed) {
      source.refuse("a matrix whose rows are the file's columns", Option.ATTRIBUTE_FIELDS);
    }
    return new Reading(
        transposed ? matrix.transpose() : matrix,
        format,
        source.notes(),
        digest.get(),
        source.warnings(),
        file == null || transposed ? "" : file.layout().corner(),
        file == null ? RowAttributes.none() : attributes(file.attributes()));
  }

  private static RowAttributes attributes(AttributeTexts texts) {
    return new RowAttributes(texts.names(), texts.byRow(), List.of());
  }
}
