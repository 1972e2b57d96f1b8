package org.rmsched.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks part by part, for what no library writes. */
public final class Workbooks {
  private static final int FIRST_OWN_FORMAT = 164;

  private Workbooks() {}

  public static String texts(String... texts) {
    return Arrays.stream(texts)
        .map(text -> "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>")
        .collect(Collectors.joining());
  }

  /** One sheet, named S. Style 1 and on have these built-in number formats. */
  public static void write(Path file, boolean from1904, List<Integer> formats, String sheet)
      throws IOException {
    write(
        file,
        "<workbookPr date1904=\"" + from1904 + "\"/>",
        formats.stream().map(String::valueOf).toList(),
        sheet);
  }

  /**
   * The same with some settings of the workbook. A format is a built-in one's number, or a code.
   */
  public static void write(Path file, String settings, List<String> formats, String sheet)
      throws IOException {
    String relation = "<Relationship Id=\"%s\" Type=\"urn:types/%1$s\" Target=\"%s\"/>";
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
                "<Relationships>"
                    + relation.formatted("officeDocument", "xl/workbook.xml")
                    + "</Relationships>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships>"
                    + relation.formatted("worksheet", "sheet.xml")
                    + relation.formatted("styles", "/xl/styles.xml")
                    + "</Relationships>",
            "xl/workbook.xml",
                "<workbook xmlns:r=\"urn:r\">"
                    + settings
                    + "<sheets><sheet name=\"S\" r:id=\"worksheet\"/></sheets></workbook>",
            "xl/styles.xml", styles(formats),
            "xl/sheet.xml", "<worksheet>" + sheet + "</worksheet>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private static String styles(List<String> formats) {
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder("<xf/>");
    int next = FIRST_OWN_FORMAT;
    for (String format : formats) {
      boolean isBuiltIn = format.matches("[1-9]\\d?");
      String id = isBuiltIn ? format : String.valueOf(next++);
      codes.append(isBuiltIn ? "" : "<numFmt numFmtId='" + id + "' formatCode='" + format + "'/>");
      styles.append("<xf numFmtId='").append(id).append("'/>");
    }
    return "<styleSheet><numFmts>"
        + codes
        + "</numFmts><cellXfs>"
        + styles
        + "</cellXfs></styleSheet>";
  }
}
