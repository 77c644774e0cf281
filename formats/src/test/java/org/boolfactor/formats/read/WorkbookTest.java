package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.formats.read.Texts.AUTO;
import static org.boolfactor.formats.read.Texts.spell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          14 => unused => 2024-01-01,2024-01-02T12:00
          164 => YYYY-MM-DD HH:MM:SS => 2024-01-01,2024-01-02T12:00
          164 => [$-409]mmm d => 2024-01-01,2024-01-02T12:00
          164 => [Red]0.0 &quot;dd&quot; => 45292,45293.5
          0 => unused => 45292,45293.5
          """)
  void numbersShownAsDatesAreReadAsDates(int id, String code, String labels) throws IOException {
    String styles =
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="%s"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="%d"/></cellXfs></styleSheet>"""
            .formatted(code, id);
    assertThat(read(styles)).isEqualTo("1/0 r:" + labels);
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    assertThat(read("")).isEqualTo("1/0 r:45292,45293.5");
  }

  /** Reads a workbook of two rows whose labels have style 1. */
  private static String read(String styles) throws IOException {
    Map<String, String> parts = new HashMap<>();
    String types = override("workbook", "sheet.main");
    if (!styles.isEmpty()) {
      parts.put("xl/styles.xml", styles);
      types += override("styles", "styles");
    }
    parts.put("[Content_Types].xml", "<Types>" + types + "</Types>");
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
        <sheets><sheet name="a" sheetId="1" r:id="s"/></sheets></workbook>""");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id=\"s\" Target=\"sheet.xml\"/></Relationships>");
    parts.put(
        "xl/sheet.xml",
        """
        <worksheet><sheetData>
        <row r="1"><c r="A1" s="1"><v>45292</v></c><c r="B1"><v>1</v></c></row>
        <row r="2"><c r="A2" s="1"><v>45293.5</v></c><c r="B2"><v>0</v></c></row>
        </sheetData></worksheet>""");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return spell(Texts.read(file.toByteArray(), AUTO.withRowLabels(true)).matrix());
  }

  private static String override(String part, String type) {
    return "<Override PartName=\"/xl/%s.xml\" ContentType=\"%s.%s+xml\"/>"
        .formatted(part, TYPES, type);
  }
}
