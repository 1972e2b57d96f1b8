package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.Input;
import org.rmsched.testing.Models;
import org.rmsched.testing.Workbooks;

/** A workbook's cells mean what a spreadsheet shows, whichever program has stored them. */
class WorkbookCellsTest {
  private static final String HEAD = "unit minutes start 2026-03-02 06:00 machines M ";

  @TempDir private Path folder;

  /**
   * Jobs J1 and on, with a cell each under one more heading. A cell is written as its type, style
   * and content: "n 1 2.5".
   */
  private Input read(String model, String settings, String formats, String heading, String... cells)
      throws IOException {
    StringBuilder rows =
        new StringBuilder("<sheetData><row>" + Workbooks.texts("job", "One", heading) + "</row>");
    for (int row = 0; row < cells.length; row++) {
      String[] parts = cells[row].split(" ", 3);
      rows.append("<row>")
          .append(Workbooks.texts("J" + (row + 1), "1"))
          .append(
              "<c t='%s' s='%s'>%s</c></row>"
                  .formatted(
                      parts[0],
                      parts[1],
                      parts[2].startsWith("<") ? parts[2] : "<v>" + parts[2] + "</v>"));
    }
    Workbooks.write(
        folder.resolve("s"), settings, List.of(formats.split("~")), rows + "</sheetData>");
    return Engine.load(folder.resolve("m.rms").toString(), model);
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0.0 "h"      | n 1 1.5                          | 90
      0\\ \\s      | n 1 90                           | 1.5
      0.0" Std.";0 | n 1 2                            | 120
      0 "s/pc"     | n 1 30                           | 0.5
      0 ?/? "h"    | n 1 1.5                          | 90
      0 "kg"       | n 1 30                           | 30
      d "d" h:mm   | n 1 1.5                          | 2160
      34           | n 1 0.0625                       | 90
      56           | n 1 0.0625                       | 90
      79           | n 1 1.0625                       | 1530
      mm:ss.0      | n 1 0.000017361111111            | 0.025
      46           | d 1 P1DT1H30M0.000S              | 1530
      46           | d 1 1900-01-01T01:30:00          | 1530
      21           | d 1 1899-12-31T01:29:59.99999999 | 90
      21           | d 1 12:00:00.000                 | 720
      1            | str 0 PT1H30M                    | 90
      1            | str 0 01:30:30.000               | 90.5
      """)
  void readsALengthAsItIsShown(String format, String cell, String minutes) throws IOException {
    assertHas(
        Models.meaning(read(HEAD + "jobs from \"s\"", "", format, "time", cell)),
        "{ time " + minutes + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      20 | n 1 46083.375                     | due 2026-03-02 09:00 }
      55 | n 1 46085                         | due 2026-03-04 }
      71 | n 1 46085                         | due 2026-03-04 }
      77 | n 1 46085.5                       | due 2026-03-04 12:00 }
      22 | d 1 2026-03-04T06:59:59.99999999  | due 2026-03-04 07:00 }
      14 | d 1 2026-03-03T23:59:59.99999999  | due 2026-03-04 }
      14 | n 1 2958465                       | { time 1 }
      22 | n 1 2958465.99999999              | { time 1 }
      14 | n 1 0                             | { time 1 }
      """)
  void readsADateAsItIsStored(String format, String cell, String meant) throws IOException {
    assertHas(
        Models.meaning(read(HEAD + "jobs from \"s\" { time \"One\" }", "", format, "due", cell)),
        meant);
  }

  @Test
  void eachCellHasItsOwnUnitButAMappingHolds() throws IOException {
    String formats = "0 \"h\"~0 \"min\"";
    assertHas(
        Models.meaning(read(HEAD + "jobs from \"s\"", "", formats, "time", "n 1 2", "n 2 3")),
        "J1 { time 120 }\njob J2 { time 3 }");
    Input mapped = read(HEAD + "jobs from \"s\" { time in minutes }", "", formats, "time", "n 1 2");
    assertHas(Models.meaning(mapped), "{ time 2 }");
    assertHas(
        mapped.report(),
        "warning: s, sheet 'S', row 2, column C: This cell shows hours, but its mapping says minutes");
  }

  @Test
  void aRateHasTheTimeThatItsCellsShow() throws IOException {
    assertHas(
        Models.meaning(
            read(
                HEAD + "jobs from \"s\" { quantity \"One\" rate \"r\" }",
                "",
                "0 \"kg/h\"",
                "r",
                "n 1 30")),
        "rate 30 per hour");
  }

  @Test
  void quantitiesInTwoUnitsGetAWarning() throws IOException {
    assertHas(
        read(
                "machine M { rate 1 } jobs from \"s\"",
                "",
                "0 \"kg\"~0 \"t\"",
                "quantity",
                "n 1 900",
                "n 2 2")
            .report(),
        "This cell shows 't', and row 2 shows 'kg'");
  }

  @Test
  void datesThatASpreadsheetHasSwappedGetAWarning() throws IOException {
    String model = HEAD + "jobs from \"s\" { time \"One\" in hours }";
    assertHas(
        read(model, "", "14", "due", "n 1 46115", "str 0 13/03/2026").report(),
        "stored as 2026-04-03, but its day and month may be swapped");
    assertEquals(
        "",
        read(model, "", "14", "due", "n 1 46115", "str 0 11/03/2026", "str 0 13/03/2026").report());
  }

  @Test
  void truthValuesMayBeWords() throws IOException {
    assertHas(
        Models.meaning(
            read(
                HEAD + "jobs from \"s\" { time \"One\" where \"Go\" = true }",
                "",
                "1",
                "Go",
                "b 0 false",
                "b 0 TRUE",
                "b 0 0",
                "b 0 1")),
        "jobs J2, J4\n");
  }

  @Test
  void formulasThatAllStoreZeroWereNeverCalculated() throws IOException {
    String model = HEAD + "jobs from \"s\"";
    String onLoad = "<calcPr fullCalcOnLoad='1'/>";
    String zero = "n 0 <f>B2-1</f><v>0</v>";
    String five = "n 0 <f>B2+4</f><v>5</v>";
    assertHas(
        read(model, onLoad, "1", "time", zero, "n 0 7").report(),
        "error: s, sheet 'S', row 2, column C: The formula '=B2-1' has no stored value");
    assertHas(Models.meaning(read(model, onLoad, "1", "time", zero, five)), "J1 { time 0 }");
    assertHas(Models.meaning(read(model, "", "1", "time", zero, "n 0 7")), "J1 { time 0 }");
    assertHas(
        read(model, "<calcPr calcMode='manual' calcOnSave='0'/>", "1", "time", five).report(),
        "their values may be old");
  }

  @Test
  void aKeyWithoutAValueIsAnErrorAlsoInAnOptionalJoin() throws IOException {
    Files.writeString(folder.resolve("items"), "Item,Weight\nA,3\n");
    assertHas(
        read(
                HEAD + "jobs from \"s\" { time \"One\" join optional \"items\" on \"Item\" }",
                "",
                "1",
                "Item",
                "e 0 #N/A")
            .report(),
        "error: s, sheet 'S', row 2, column C: The cell shows the error '#N/A'");
  }

  @Test
  void aShiftHasTheTimeThatItsCellShowsWhateverDateThatHides() throws IOException {
    Workbooks.write(
        folder.resolve("s"),
        "",
        List.of("20"),
        "<sheetData><row>"
            + Workbooks.texts("machine", "day", "from", "to")
            + "</row><row>"
            + Workbooks.texts("M", "Mon-Fri")
            + "<c s='1'><v>45000.25</v></c><c s='1'><v>45000.5</v></c></row></sheetData>");
    assertHas(
        Models.meaning(
            Engine.load(
                folder.resolve("m.rms").toString(),
                HEAD + "calendars from \"s\" job A { time 1 }")),
        "Mon..Fri 06:00..12:00");
  }

  /** From Java 24 on, this limit is the default. */
  @Test
  void manyEscapesAreNoDamage() throws IOException {
    String limit = "jdk.xml.totalEntitySizeLimit";
    System.setProperty(limit, "100000");
    try {
      assertHas(
          Models.meaning(
              read(
                  HEAD + "jobs from \"s\"",
                  "",
                  "1",
                  "time",
                  "n 0 <f>" + "&lt;".repeat(100_001) + "</f><v>5</v>")),
          "{ time 5 }");
    } finally {
      System.clearProperty(limit);
    }
  }
}
