package org.boolfactor.formats.read;

import java.util.regex.Pattern;

/** Refuses a number such as {@code 1,200} or {@code 1.200} where its mark may group thousands. */
final class DigitGrouping {
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Source source;
  private final boolean commaMayGroup;
  private final boolean pointMayGroup;

  DigitGrouping(Source source, Sample sample) {
    this.source = source;
    boolean converts = source.options.convertsNumbers();
    boolean semicolons = sample.delimiter() == ';';
    commaMayGroup = sample.delimiter() == ',' || (converts && !semicolons);
    pointMayGroup =
        converts && !marksDecimals(".", sample) && (semicolons || marksDecimals(",", sample));
  }

  /** Returns whether some number has the mark where it cannot group thousands. */
  private static boolean marksDecimals(String mark, Sample sample) {
    return sample.lines().stream()
        .flatMap(line -> line.cells().stream())
        .anyMatch(
            cell ->
                cell.contains(mark)
                    && CellValues.parse(cell) != CellValues.TEXT
                    && !GROUPED.matcher(cell).matches());
  }

  /** Returns a cell's value as {@link Lines#value} does, unless it is in doubt. */
  double valueOf(Lines line, int cell) {
    byte mark = line.fourthLast(cell);
    boolean mayGroup = (mark == ',' && commaMayGroup) || (mark == '.' && pointMayGroup);
    if (mayGroup && GROUPED.matcher(line.text(cell)).matches()) {
      throw source.errorAt(
          "line " + line.number() + ", column " + (cell + 1),
          "the "
              + (mark == ',' ? "comma" : "point")
              + " in "
              + Source.quote(line.text(cell))
              + " could group thousands or mark decimals. Save the file as comma-separated, with no"
              + " grouping and with a point for decimals.");
    }
    return line.value(cell);
  }
}
