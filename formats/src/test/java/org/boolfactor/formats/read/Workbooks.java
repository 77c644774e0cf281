package org.boolfactor.formats.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks and zip files. */
final class Workbooks {
  private Workbooks() {}

  /** Returns the parts of a workbook with one sheet, for the caller to add to. */
  static Map<String, String> parts(String sheet) {
    return new HashMap<>(
        Map.of(
            "[Content_Types].xml",
            "<Types/>",
            "xl/workbook.xml",
            contents("", ""),
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id="s" Target="sheet.xml"/>
            <Relationship Id="t" Target="/xl/other.xml"/></Relationships>""",
            "xl/sheet.xml",
            sheet));
  }

  /** Returns the main part, in the namespaces of Strict OOXML. */
  static String contents(String properties, String furtherSheets) {
    return """
    <workbook xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"
    xmlns:r="http://purl.oclc.org/ooxml/officeDocument/relationships"><workbookPr %s/>
    <sheets><sheet name="a" r:id="s"/>%s</sheets></workbook>"""
        .formatted(properties, furtherSheets);
  }

  /** Returns a sheet of text cells, with the given ranges merged. */
  static String sheet(List<List<String>> rows, String... merged) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (List<String> row : rows) {
      xml.append("<row>");
      row.forEach(cell -> xml.append("<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>"));
      xml.append("</row>");
    }
    xml.append("</sheetData><mergeCells>");
    Arrays.stream(merged).forEach(range -> xml.append("<mergeCell ref=\"" + range + "\"/>"));
    return xml.append("</mergeCells></worksheet>").toString();
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file.toByteArray();
  }
}
