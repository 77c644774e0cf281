package org.boolfactor.formats.internal.read.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Rewriting;

/** Writes a sheet as records of equal width, in which a merged cell fills all that it spans. */
final class SheetCopy {
  private record Span(Sheet.Merged area, String text) {}

  private final Source source;
  private final Deque<Sheet.Merged> waiting = new ArrayDeque<>();
  private final List<Span> open = new ArrayList<>();
  private int width;
  private int written;

  private SheetCopy(Source source) {
    this.source = source;
  }

  static void write(Sheet sheet, Source source) throws IOException, XMLStreamException {
    SheetCopy copy = new SheetCopy(source);
    sheet.read(copy::measure).stream()
        .sorted(Comparator.comparingInt(Sheet.Merged::top))
        .forEach(copy.waiting::add);
    try (Rewriting out = new Rewriting(source)) {
      sheet.read((number, cells) -> copy.writeUpTo(number, cells, out));
    }
  }

  private boolean measure(int number, List<String> cells) {
    width = Math.max(width, cells.size());
    return true;
  }

  private boolean writeUpTo(int number, List<String> cells, Rewriting out) throws IOException {
    while (written + 1 < number) {
      out.write(++written, filled(List.of()));
    }
    out.write(++written, filled(cells));
    return true;
  }

  private List<String> filled(List<String> cells) {
    List<String> row = new ArrayList<>(cells);
    row.addAll(Collections.nCopies(width - cells.size(), ""));
    // Alone in its row, a cell that is merged sideways is a title.
    boolean title = cells.stream().filter(cell -> !cell.isEmpty()).count() == 1 && open.isEmpty();
    while (!waiting.isEmpty() && waiting.getFirst().top() <= written) {
      Sheet.Merged area = waiting.removeFirst();
      String text = area.left() < width ? row.get(area.left()) : "";
      if (!text.isEmpty() && !(title && area.right() > area.left())) {
        open.add(new Span(area, text));
        source.note("Each merged cell counts in all the cells that it spans.");
      }
    }
    for (Span span : open) {
      for (int at = span.area.left(); at <= Math.min(span.area.right(), width - 1); at++) {
        row.set(at, span.text);
      }
    }
    open.removeIf(span -> span.area.bottom() <= written);
    return row;
  }
}
