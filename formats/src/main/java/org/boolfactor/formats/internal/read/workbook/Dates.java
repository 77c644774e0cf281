package org.boolfactor.formats.internal.read.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.boolfactor.formats.internal.read.records.Spellings;

/** Spells the numbers that a workbook shows as dates. */
final class Dates {
  /** Finds a d or y in a number format, past quoted, bracketed and escaped text. */
  private static final Pattern DAY_OR_YEAR =
      Pattern.compile("(?i)(\"[^\"]*\"|\\[[^]]*]|\\\\.|[^\"\\[\\\\dy])*+(yy|dd|d\\b)");

  /** The numbers of the built-in formats that show a day, the East Asian ones included. */
  private static final Pattern BUILT_IN = Pattern.compile("1[4-7]|2[2789]|3[016]|5[0-478]");

  /** Excel counts a 29 February 1900, which never was, as this day. */
  private static final int PHANTOM_DAY = 60;

  private static final double MILLISECONDS_A_DAY = 86_400_000;

  private final boolean from1904;
  private final BitSet dateStyles = new BitSet();

  Dates(Part styles, boolean from1904) throws XMLStreamException {
    this.from1904 = from1904;
    Map<String, String> codes = new HashMap<>();
    while (styles.next() && !styles.is("cellXfs")) {
      if (styles.is("numFmt")) {
        codes.put(styles.attribute("numFmtId"), styles.attribute("formatCode"));
      }
    }
    for (int style = 0; styles.nextWithin("cellXfs"); ) {
      if (styles.is("xf")) {
        String id = styles.attribute("numFmtId");
        String code = codes.get(id);
        dateStyles.set(
            style++,
            code == null ? BUILT_IN.matcher(id).matches() : DAY_OR_YEAR.matcher(code).lookingAt());
      }
    }
  }

  /** Returns a stored number as it is or, if its style shows a day, as a date. */
  String spell(String number, String style) {
    if (style.isEmpty() || !dateStyles.get(Integer.parseInt(style))) {
      return Spellings.isDigits(number) ? number : new BigDecimal(number.strip()).toString();
    }
    double days = Double.parseDouble(number);
    LocalDate dayZero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days <= PHANTOM_DAY ? 31 : 30);
    long milliseconds = Math.round(days * MILLISECONDS_A_DAY);
    return shortened(dayZero.atStartOfDay().plus(Duration.ofMillis(milliseconds)).toString());
  }

  /** Leaves out a time of midnight, and seconds that are zero. */
  static String shortened(String isoDate) {
    return isoDate.replaceFirst("(T\\d\\d:\\d\\d):00(\\.0+)?Z?$", "$1").replaceFirst("T00:00$", "");
  }
}
