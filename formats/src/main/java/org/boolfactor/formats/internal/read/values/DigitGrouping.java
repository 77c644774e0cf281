package org.boolfactor.formats.internal.read.values;

import java.util.List;
import java.util.regex.Pattern;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Records;
import org.boolfactor.formats.internal.read.records.Spellings;

/** Refuses a number such as {@code 1,200} or {@code 1.200} where its mark may group thousands. */
public record DigitGrouping(boolean commaMayGroup, boolean pointMayGroup) {
  /** For formats whose numbers have one spelling. */
  public static final DigitGrouping NONE = new DigitGrouping(false, false);

  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Judges the two marks by a file's delimiter and some of its cells. */
  public static DigitGrouping of(Options options, char delimiter, List<String> cells) {
    boolean converts = options.convertsNumbers();
    boolean semicolons = delimiter == ';';
    return new DigitGrouping(
        delimiter == ',' || (converts && !semicolons),
        converts && !marksDecimals(".", cells) && (semicolons || marksDecimals(",", cells)));
  }

  /** Returns whether some number has the mark where it cannot group thousands. */
  private static boolean marksDecimals(String mark, List<String> cells) {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.contains(mark)
                    && Spellings.parse(cell) != Spellings.TEXT
                    && !GROUPED.matcher(cell).matches());
  }

  /** Returns a cell's value as {@link Records#value} does, unless it is in doubt. */
  double valueOf(Source source, Records line, int cell) {
    byte mark = line.fourthLast(cell);
    boolean mayGroup = (mark == ',' && commaMayGroup) || (mark == '.' && pointMayGroup);
    if (mayGroup && GROUPED.matcher(line.text(cell)).matches()) {
      throw source.errorAt(
          "line " + line.number() + ", column " + (cell + 1),
          "the "
              + (mark == ',' ? "comma" : "point")
              + " in "
              + Quotes.of(line.text(cell))
              + " could group thousands or mark decimals. Save the file as comma-separated, with no"
              + " grouping and with a point for decimals.");
    }
    return line.value(cell);
  }
}
