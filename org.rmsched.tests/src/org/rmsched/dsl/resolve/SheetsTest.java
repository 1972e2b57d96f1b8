package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.Mutations;

class SheetsTest {
  private static final String ORDERS = "machine M {} jobs from \"s\"";
  private static final String CLEAN =
      "machine M {} job 007 { time 1250.5 due 3000 family Añil } job B { time 2 }";
  private static final String TIMES = "machines A, B jobs X, Y, Z processing from \"s\"";
  private static final String CHANGES =
      "machines A, B job X { time 1 family F } job Y { time 1 family G } setup by family from \"s\"";

  @TempDir private Path folder;

  private Input read(String model, byte[] sheet) throws IOException {
    Files.write(folder.resolve("s"), sheet);
    return Engine.load(folder.resolve("m.rms").toString(), model);
  }

  private Input read(String model, String csv) throws IOException {
    return read(model, csv.replace("~", "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] workbook(Consumer<Worksheet> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook book = new Workbook(bytes, "test", null);
    book.newWorksheet("Empty");
    Worksheet sheet = book.newWorksheet("Orders");
    IntStream.range(0, 4)
        .forEach(
            column ->
                sheet.value(2, column + 1, List.of("Job", "Time", "Due", "Family").get(column)));
    content.accept(sheet);
    book.finish();
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "job,time,due,family~007,1250.5,3000,Añil~B,2,,",
        "\ufeffsep=;\r~ FAMILY ;Name;Due\u00a0;time;;\r~Añil;007;3.000;1.250,5;;\r~;;;;;\r~;B;;2,0;;\r~",
        "Orders, week 3~~job\ttime\tdue\tfamily~007\t1 250,5\t3 000\tAñil~B\t2",
        "job,time,due,family~\"007\",\"1,250.5\",\"3,000\",\"Añil\"~B,2E+00,-,"
      })
  void ordersReadAlikeHoweverTheyWereSaved(String csv) throws IOException {
    for (String charset :
        csv.startsWith("\ufeff") ? List.of("UTF-8", "UTF-16LE") : List.of("windows-1252")) {
      Input input = read(ORDERS, csv.replace("~", "\n").getBytes(charset));
      assertEquals("", input.report());
      assertEquals(Models.meaning(CLEAN), Models.meaning(input));
    }
  }

  @Test
  void anotherScriptsCodePageGetsAWarning() throws IOException {
    String csv = "job,time\n\u0417\u0430\u043a\u0430\u0437,5\n";
    String report = read(ORDERS, csv.getBytes("windows-1251")).report();
    assertTrue(report.contains("row 2, column A: The file is not UTF-8"), report);
    assertEquals("", read(ORDERS, csv.getBytes("UTF-16")).report());
  }

  @Test
  void aGridMayHaveItsLabelsLastOrRemarksBesideIt() throws IOException {
    var clean = Models.meaning(read(CHANGES, ",F,G~F,0,1~G,2,3"));
    assertEquals(clean, Models.meaning(read(CHANGES, "G,F,from~1,0,F~3,2,G")));
    Input remarks = read(CHANGES, ",F,G,Remarks~F,0,1,checked~G,2,3,");
    assertEquals(clean, Models.meaning(remarks));
    assertTrue(remarks.report().contains("has no times, and is passed over"), remarks.report());
  }

  @Test
  void aWorkbookKeepsItsNamesAsShown() throws IOException {
    Input input =
        read(
            ORDERS,
            workbook(
                sheet -> {
                  sheet.value(0, 0, "Week 3");
                  sheet.value(3, 1, 7);
                  sheet.style(3, 1).format("000").set();
                  sheet.value(3, 2, 1250.5000000000002);
                  sheet.style(3, 2).format("#,##0.0 \"min\"").set();
                  sheet.value(3, 3, "3 000");
                  sheet.value(3, 4, " Añil");
                  sheet.value(5, 1, "B");
                  sheet.value(5, 2, 2);
                }));
    assertEquals(
        List.of("", Models.meaning(CLEAN)), List.of(input.report(), Models.meaning(input)));
  }

  @Test
  void aFormulaCountsForItsStoredValue() throws BadInput {
    Problem problem = Engine.load(Path.of("examples/moulding/moulding.rms")).problem();
    assertEquals(20, problem.jobs());
    assertTrue(IntStream.range(0, 20).allMatch(job -> problem.shortestRun(job) > 0));
  }

  @ParameterizedTest
  @CsvSource({
    "h:mm, needs a unit",
    "[h]:mm:ss, needs a unit",
    "dd/mm/yyyy, is a date or a clock time"
  })
  void aDateOrClockTimeInAWorkbookIsNoNumber(String format, String said) throws IOException {
    String report =
        read(
                ORDERS,
                workbook(
                    sheet -> {
                      sheet.value(3, 1, "A");
                      sheet.value(3, 2, 0.5);
                      sheet.style(3, 2).format(format).set();
                    }))
            .report();
    assertTrue(
        report.contains("m.rms:1:19: error: s, sheet 'Orders', row 4, column C: ")
            && report.contains(said),
        report);
  }

  @Test
  void saysWhatIsWrongWithAWorkbook() throws IOException {
    byte[] book =
        workbook(
            sheet -> {
              sheet.value(3, 1, "A");
              sheet.formula(3, 2, "1+1");
            });
    assertTrue(
        read(ORDERS, book).report().contains("has no stored value"), read(ORDERS, book).report());
    assertTrue(
        read(ORDERS + " sheet \"Order\"", book)
            .report()
            .contains("The workbook has 'Empty' and 'Orders'"));
    assertTrue(read(ORDERS, Arrays.copyOf(book, book.length / 2)).report().contains("damaged"));
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      byte[] damaged = book.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
      assertTrue(read(ORDERS, damaged).report().contains("error: s"));
    }
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabyte = 0; megabyte <= 200; megabyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertTrue(
        read(ORDERS, bytes.toByteArray())
            .report()
            .contains("unpacks to more than the limit of 200 MiB"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",X,Y,Z~A,1,2,~B,4,-,6",
        "Times~~order;b;A~Z;6;~y;;2~X;4;1",
        "time,job,machine~1,X,A~2,Y,A~4,X,B~6,Z,B"
      })
  void processingIsMatchedByItsLabels(String csv) throws IOException {
    assertEquals(
        Models.meaning("machines A, B jobs X, Y, Z processing { A: 1 2 - B: 4 - 6 }"),
        Models.meaning(read(TIMES, csv)));
  }

  @ParameterizedTest
  @ValueSource(strings = {",G,F~G,,3~F,2,1", "from,to,time~F,F,1~F,G,2~G,F,3"})
  void setupsAreMatchedByTheirLabels(String csv) throws IOException {
    Input input = read(CHANGES, csv);
    assertEquals("", input.report());
    assertEquals(
        Models.meaning("families F, G " + CHANGES.replace("from \"s\"", "{ F: 1 2 G: 3 0 }")),
        Models.meaning(input));
  }

  @Test
  void aListsMachineColumnLiesOverItsOtherRows() throws IOException, BadInput {
    Problem problem =
        read(CHANGES, "from,to,time,machine~F,G,2,~G,F,3,~F,G,9,B~initial,G,5,B").problem();
    assertEquals(
        List.of(2L, 9L, 3L, 5L, 0L),
        List.of(
            problem.setup(0, 0, 1),
            problem.setup(1, 0, 1),
            problem.setup(1, 1, 0),
            problem.setup(1, Problem.START, 1),
            problem.setup(0, Problem.START, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "ORDERS | job,time~A,8:30 | error: s, row 2, column B: '8:30' is a length of time, so the model needs a unit",
        "ORDERS | job,time,due~A,1,12.05.2026 | error: s, row 2, column C: '12.05.2026' is a date",
        "ORDERS | job;time~A;1.250 | could be 1.25 or 1250",
        "ORDERS | job,time~A,\"1,250\" | warning: s, row 2, column B: The comma in '1,250' is read as a thousands separator",
        "ORDERS | job,time~A,2,5 | error: s, row 2, column C: '5' has no heading above it",
        "ORDERS | job,time~A,-2 | error: s, row 2, column B: '-2' is not from 0",
        "ORDERS | job,time~A,1~A,2 | error: s, row 3, column A: A is declared already",
        "ORDERS | job,time~,1 | error: s, row 2, column A: The job's name is missing",
        "ORDERS | job,time,Time~A,1,2 | There is a column 'time' already",
        "ORDERS | thing,time~A,1 | error: s: There is no column job or name",
        "ORDERS | job,time~\"A,1 | is never closed",
        "ORDERS | job,time,Dues,Customer~A,1,2,x | note: s: The columns 'Dues' (name it due to use it) and 'Customer' are passed over",
        "ORDERS | job,time~A,1~Total,1 | warning: s, row 3, column A: This row is taken for a total",
        "TIMES | ,X,Y,Zz~A,1,2,3 | error: s, row 1, column D: The model has no job 'Zz'. Did you mean Z?",
        "TIMES | ,X,Y,Z~A,1,2,3~a,1,2,3 | error: s, row 3, column A: The label 'a' stands twice",
        "TIMES | ,X,Y,Z~A,1,2,~B,1,2, | No machine can run Z",
        "TIMES | machine,job,time~A,X,1~A,X,2 | Row 2 gives this time already",
        "CHANGES | from,to,time~F,G,2 | warning: s: 1 setup is absent, and counts as 0. The first is from G to F"
      })
  void saysWhatIsWrongWithItsFileRowAndColumn(String model, String csv, String message)
      throws IOException {
    String report =
        read(Map.of("ORDERS", ORDERS, "TIMES", TIMES, "CHANGES", CHANGES).get(model), csv).report();
    assertTrue(report.contains(message), report);
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.csv", "colour-changes.csv", "paint-line.rms"})
  void aMutatedShopGivesAResultOrADiagnostic(String damaged) throws IOException, BadInput {
    Random random = new Random(5);
    int read = 0;
    for (int round = 0; round < 500; round++) {
      for (String name : List.of("orders.csv", "colour-changes.csv", "paint-line.rms")) {
        String text = Models.example("paint-line/" + name);
        Files.write(
            folder.resolve(name),
            (name.equals(damaged) ? Mutations.mutate(text, random) : text)
                .getBytes(StandardCharsets.UTF_8));
      }
      String shown = Files.readString(folder.resolve(damaged));
      Input input = assertDoesNotThrow(() -> Engine.load(folder.resolve("paint-line.rms")), shown);
      assertEquals(input.shop().isEmpty(), input.report().contains(": error: "), shown);
      if (input.shop().isPresent()) {
        assertEquals(
            input.problem().jobs(),
            Timetable.decode(input.problem(), Dispatch.earliestDueDate(input.problem()))
                .slots()
                .size());
        read++;
      }
    }
    assertTrue(read > 0, "Some damage must leave the shop readable.");
  }
}
