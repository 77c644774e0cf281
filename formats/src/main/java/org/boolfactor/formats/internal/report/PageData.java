package org.boolfactor.formats.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.boolfactor.explain.WrongCell;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.report.picture.Bands;
import org.boolfactor.formats.internal.report.picture.CellKind;
import org.boolfactor.formats.internal.report.picture.CellPass;
import org.boolfactor.formats.internal.report.picture.Marks;
import org.boolfactor.matrix.Matrix;

/**
 * What the script needs, as the JSON that its data.js describes, deflated and in base 64. No label
 * can be taken for markup in that form.
 */
record PageData(
    Matrix x,
    CellPass cells,
    FactorLinks links,
    FactorRemarks remarks,
    List<WrongCell> exceptions) {
  private static final int LONGEST_LABEL = 200;

  /** Beyond this many rows and columns together, a browser takes too long to lay them out. */
  private static final int MOST_ITEMS = 1_500_000;

  /**
   * Returns the data in at most this many characters: with every marked cell if they fit, else with
   * just the listed exceptions, else not at all.
   */
  Optional<String> within(long room) {
    if ((long) x.rows() + x.columns() > MOST_ITEMS) {
      return Optional.empty();
    }
    return Optional.of(cells.marks)
        .filter(Marks::isComplete)
        .map(marks -> encode(marks, true))
        .filter(text -> text.length() <= room)
        .or(() -> Optional.of(encode(Marks.of(exceptions, x.rows()), false)))
        .filter(text -> text.length() <= room);
  }

  private String encode(Marks marks, boolean complete) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (JsonGenerator out =
        new JsonFactory().createGenerator(new DeflaterOutputStream(bytes, deflater))) {
      out.writeStartObject();
      writeSide("row", x.rowLabels(), cells.rows, out);
      writeSide("column", x.columnLabels(), cells.columns, out);
      writeFactors(out);
      writeKinds(out);
      writeExceptions(out);
      out.writeArrayFieldStart("marks");
      for (int row = 0; row < x.rows(); row++) {
        writeNumbers(marks.gaps(row), out);
      }
      out.writeEndArray();
      out.writeBooleanField("complete", complete);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static void writeSide(String noun, List<String> labels, Bands bands, JsonGenerator out)
      throws IOException {
    out.writeObjectFieldStart(noun + "s");
    out.writeStringField("noun", noun);
    out.writeBooleanField("folded", bands.isFolded());
    out.writeArrayFieldStart("labels");
    for (String label : labels) {
      out.writeString(Words.shortened(label, LONGEST_LABEL));
    }
    out.writeEndArray();
    int[] bandOf = new int[bands.items()];
    out.writeArrayFieldStart("factorsOf");
    for (int band = 0; band < bands.count(); band++) {
      writeNumbers(bands.factorsOfBand(band), out);
      for (int place = bands.firstPlace(band); place < bands.firstPlace(band + 1); place++) {
        bandOf[bands.itemAt(place)] = band;
      }
    }
    out.writeEndArray();
    out.writeFieldName("bandOf");
    writeNumbers(bandOf, out);
    out.writeEndObject();
  }

  private void writeFactors(JsonGenerator out) throws IOException {
    out.writeArrayFieldStart("factors");
    for (int factor = 0; factor < links.names().size(); factor++) {
      out.writeStartObject();
      out.writeStringField("name", links.name(factor));
      out.writeArrayFieldStart("remarks");
      for (String remark : remarks.on(factor)) {
        out.writeString(remark);
      }
      out.writeEndArray();
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private static void writeKinds(JsonGenerator out) throws IOException {
    out.writeArrayFieldStart("kinds");
    for (CellKind kind : CellKind.values()) {
      out.writeStartObject();
      out.writeStringField("name", Fields.name(kind));
      out.writeStringField("meaning", kind.meaning);
      out.writeNumberField("colour", kind.colour);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private void writeExceptions(JsonGenerator out) throws IOException {
    out.writeArrayFieldStart("exceptions");
    for (WrongCell cell : exceptions) {
      out.writeStartObject();
      out.writeNumberField("row", cell.row());
      out.writeNumberField("column", cell.column());
      out.writeNumberField("kind", CellKind.of(cell).index());
      out.writeFieldName("factors");
      writeNumbers(cell.factors().stream().mapToInt(Integer::intValue).toArray(), out);
      out.writeNumberField("peers", cell.peers());
      out.writeNumberField("peersAlike", cell.peersAlike());
      out.writeNumberField("score", Math.rint(100 * cell.score()) / 100);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private static void writeNumbers(int[] numbers, JsonGenerator out) throws IOException {
    out.writeArray(numbers, 0, numbers.length);
  }
}
