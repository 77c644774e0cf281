package org.boolfactor.formats.internal.read.guess;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.formats.internal.read.records.Spellings;
import org.boolfactor.formats.internal.read.values.CellKind;

/** Knows rows that are written as {@code 0110}, alone or after a name. */
final class BitStrings {
  private BitStrings() {}

  /** Returns whether most lines are such rows. */
  static boolean fill(Sample sample) {
    int count = 0;
    for (Line line : sample.lines()) {
      List<String> cells = line.filled();
      String last = cells.get(cells.size() - 1);
      boolean named = cells.size() == 2 && CellKind.of(cells.get(0)) == CellKind.TEXT;
      if ((cells.size() == 1 || named)
          && last.length() > (named ? 2 : 1)
          && last.replace('1', '0').replace('?', '0').equals("0".repeat(last.length()))) {
        count++;
      }
    }
    return 2 * count >= sample.size() && count > 0;
  }

  /** Returns the sample with the last cell of each line but titles and shapes split into cells. */
  static Sample spelledOut(Sample sample) {
    List<Line> spelled = new ArrayList<>();
    for (Line line : sample.lines()) {
      List<String> cells = new ArrayList<>(line.filled());
      String last = cells.get(cells.size() - 1);
      boolean shape = cells.size() == 2 && Spellings.isDigits(cells.get(0));
      if (!shape && cells.size() <= 2 && "01?".indexOf(last.charAt(0)) >= 0) {
        cells.remove(cells.size() - 1);
        cells.addAll(List.of(last.split("", -1)).subList(0, last.length()));
      }
      spelled.add(line.with(cells));
    }
    return sample.with(spelled);
  }
}
