package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.api.xmi.XmiWriter;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.format.RmsFormatter;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyPlant;
import org.rmsched.testing.Workbooks;

/** A plant's own columns, quantities, rates and changeover rules. */
class MappingsTest {
  @TempDir private Path folder;

  /** The sheets are named a, b and so on. */
  private Input read(String model, String... sheets) throws IOException {
    for (int index = 0; index < sheets.length; index++) {
      Files.writeString(
          folder.resolve(Character.toString('a' + index)), sheets[index].replace("~", "\n"));
    }
    return Engine.load(folder.resolve("m.rms").toString(), model);
  }

  /** Machine by machine. */
  private static String runs(Input input) throws BadInput {
    return Times.ofMicros(new ShopTimes(input.validShop()).processingMicros()).toString();
  }

  @Test
  void readsEveryKindOfMappingAsTheSameModelInText() throws IOException {
    Input mapped =
        read(
            """
        unit minutes  start 2026-03-02 06:00  attributes resin
        jobs from "a" {
          job "Order", "Line"  family "SKU"  quantity "Cases"  resin "Material"
          due "Ship by" as "dd/MM/yyyy"  weight "Priority" (HIGH 5, LOW 0.5)
          where "Status" = "Released"  where "Plant" != 2
        }
        machines from "b" { machine "Line"  runs "Products"  holds "Last SKU" }
        rates from "c" { machine "Line"  family "SKU"  rate "kg/h" per hour  where "Capable" = 1 }
        setup by family from "d" { from "Old"  to "New"  time "Hours" in hours }
        down from "e" { machine "Line"  from "Begin"  to "End" }
        """,
            "Order;Line;SKU;Cases;Material;Ship by;Priority;Status;Plant~7;1;W;30;PET;04/03/2026;high;Released;1~7;2;B;60;PP;;LOW;released;1~8;1;X;5;PP;;LOW;Closed;1~9;1;X;5;PP;;LOW;Released;2,0",
            "Line,Products,Last SKU~L1,W|B|Z,B~L2,B,",
            "Line,SKU,kg/h,Capable~L1,W,60,1~L1,B,30,1.0~L2,B,120,1~L2,W,9,0~L1,Z,1,1",
            "Old,New,Hours~W,B,0.5~B,W,2~Z,W,9",
            "Line,Begin,End~L2,2026-03-02 10:00,2026-03-02 12:00~*,2026-03-04,2026-03-04");
    assertEquals("", mapped.report());
    assertEquals(
        Models.meaning(
            """
        unit minutes  start 2026-03-02 06:00  attributes resin  families W, B
        machine L1 { runs W, B  holds B  down 2520..3960 }  machine L2 { runs B  down 240..360, 2520..3960 }
        job "7-1" { family W  quantity 30  resin PET  due 2026-03-04  weight 5 }  job "7-2" { family B  quantity 60  resin PP  weight 0.5 }
        rates per hour { L1: 60 30
          L2: - 120 }
        setup by family { W: 0 30
          B: 120 0 }
        """),
        Models.meaning(mapped));
  }

  @Test
  void aJobsTimeIsTheFirstThatApplies() throws Exception {
    assertEquals(
        "1 2 3 10 20 30 25 - 4.5 - - 9",
        runs(
            read(
                """
        families F, G  machines ByJob, ByFamily, ByRate, Without  machine ByRate { speed 2  rate 99 }
        job A { family F  quantity 100  time 7 }  job B { family G  quantity 100 }  job C { time 9 }
        processing { ByJob: 1 2 3 }
        processing by family { ByFamily: 10 20 }
        rates { ByRate: 4 0 }
        machine ByFamily { speed 0.3 }
        """)));
  }

  @Test
  void roundsComputedTimesUpButNotThoseOfATable() throws Exception {
    assertEquals(
        "260 5 15 5 0.5 0.5",
        runs(
            read(
                """
        unit minutes  round 5  machine A { rate 700 per hour  speed 2 }  machine B { rate 200 }  machine C {}
        job X { quantity 3000 }  job Y { time 5 }  processing { C: 0.5 0.5 }
        """)));
  }

  @ParameterizedTest
  @CsvSource({"'', 7 181 16 1", "longest, 7 120 15 1"})
  void rulesAddToTheTableOrTheLongestCounts(String longest, String setups) throws BadInput {
    ShopTimes times =
        new ShopTimes(
            Engine.load(
                    "m.rms",
                    """
        unit minutes  attributes resin, width  families F, G  machine M { holds F }  machine Own { holds F }
        job A { time 1  family F  resin PET  width 900 }  job B { time 1  family G  resin PP  width 1200 }  job C { time 1  family F  width 1200.0 }
        setup M by family { F: 7 6
          G: 1 0 }
        changeover %s { family changes 15  resin changes 2h  width rises 40  width falls 10 }
        changeover Own { family changes 1 }
        """
                        .formatted(longest))
                .validShop());
    assertEquals(
        setups,
        Stream.of(
                times.setup(0, ShopTimes.FIRST, 0),
                times.setup(0, 0, 1),
                times.setup(0, 1, 2),
                times.setup(1, ShopTimes.FIRST, 1))
            .map(setup -> setup.orElseThrow().toString())
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Auftragsnummer;Dauer (Std)",
        "Nº de orden;Duración [horas]",
        "N° OF;Durée (h)",
        "order_id;processing_hours",
        "WorkOrder;Hours"
      })
  void aNeededColumnIsFoundUnderACommonHeading(String headings) throws Exception {
    assertEquals(
        "90",
        runs(read("unit minutes machines M jobs from \"a\"", "Week 10~" + headings + "~A;1,5")));
  }

  @Test
  void noColumnIsReadUnaskedThatAnOlderReleasePassedOver() throws Exception {
    Input input =
        read(
            "attributes resin machines M, N jobs from \"a\"",
            "job,time,quantity,on,pauses,resin,Duration~A,5,9,N,no,PET,7");
    assertEquals(
        Models.meaning("attributes resin machines M, N job A { time 5 }"), Models.meaning(input));
  }

  @Test
  void rowsThatAreNoRecordsAreNotReadInSilence() throws Exception {
    Input input =
        read(
            "machines from \"a\" job A { family F quantity 6 } rates from \"b\" down from \"c\"",
            "machine,ready~M,0~End of report",
            "machine,family,rate~,,kg~M,F,2~Total,,2",
            "machine,from,to");
    assertEquals("3 -", runs(input));
    Stream.of(
            "'End of report' is read as a machine",
            "gives the columns' units",
            "taken for a total",
            "c: It has no rows")
        .forEach(said -> assertTrue(input.report().contains(said), input.report()));
    assertTrue(
        read("machines M job A { time 1 } down from \"a\"", "")
            .report()
            .contains("error: a: It is empty"));
  }

  @ParameterizedTest
  @CsvSource({"'Total,3', looks like a total", "End of report, has nothing else"})
  void aLastRowThatIsNoResourceGetsAWarning(String row, String said) throws IOException {
    String report =
        read(
                "machines M job A { time 1 } resources from \"a\"",
                "resource,count~Mould7,2~Mould8,1~" + row)
            .report();
    assertTrue(report.contains("warning: a, row 4") && report.contains(said), report);
  }

  @Test
  void anExampleSettlesHowNumbersAreWritten() throws Exception {
    assertEquals(
        "3",
        runs(
            read(
                "machine M { rate 1000 } jobs from \"a\" { quantity as \"1.234,5\" }",
                "job;quantity~A;3.000")));
  }

  @Test
  void aMachineMayHaveARowForEachFamilyAndOthersMayKeepRowsThatAreLeftOut() throws Exception {
    assertEquals(
        "1 2 - 4",
        runs(
            read(
                "machines from \"a\" { runs \"SKU\" where \"Use\" = yes } job A { family F } job B { family G } processing from \"b\"",
                "machine,SKU,Use~M,F,yes~M,G,yes~N,G,yes~O,F,no",
                "machine,A,B~M,1,2~N,3,4~O,5,6")));
  }

  @Test
  void mergedHeadingsAndRowsAreReadOnce() throws Exception {
    Workbooks.write(
        folder.resolve("x"),
        false,
        List.of(),
        "<sheetData><row>"
            + Workbooks.texts("job", "time", "", "note")
            + "</row><row>"
            + Workbooks.texts("", "", "", "more")
            + "</row><row>"
            + Workbooks.texts("A", "5", "", "one")
            + "</row><row>"
            + Workbooks.texts("", "", "", "two")
            + "</row></sheetData>"
            + "<mergeCells><mergeCell ref=\"A1:A2\"/><mergeCell ref=\"B1:C2\"/><mergeCell ref=\"A3:A1048576\"/><mergeCell ref=\"B3:C4\"/></mergeCells>");
    assertEquals("5", runs(read("machines M jobs from \"x\"")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      { job "Ordr" } | has no column 'Ordr'. Did you mean "Order"?
      { tme "Prio" } | Did you mean time?
      { weight "Prio" (HIGH 5) } | row 3, column C: 'LOW' is not among the codes of weight
      { weight "Prio" } | give each code its weight: { weight "Prio" (HIGH 5) }
      { where "Prio" = MED } | No row of a passes this. The column has 'HIGH' and 'LOW'
      { due "Prio" as "soon" } | This is not a format
      { time "time" in weeks } | There is no unit 'weeks'
      { where "Prio" HIGH } | A mapping looks like this
      """)
  void saysWhatIsWrongWithAMapping(String mapping, String message) throws IOException {
    Input input =
        read(
            "unit hours machines M jobs from \"a\" " + mapping, "Order,time,Prio~A,1,HIGH~B,2,LOW");
    assertTrue(input.shop().isEmpty() && input.report().contains(message), input.report());
  }

  @Test
  void aCommaMaySeparatePropertiesButAListKeepsItsNames() {
    assertEquals(
        Models.meaning(
            "machines A, due job X { on A, due  time 5  family F  weight 2 } job Y { on A  due 9  time 1 }"),
        Models.meaning(
            "machines A, due job X { on A, due  time 5, family F, weight 2, } job Y { on A, due 9, time 1 }"));
  }

  @Test
  void aPlantSurvivesTheWriterTheFormatterAndXmi() throws Exception {
    for (int seed = 0; seed < 20; seed++) {
      String text = new TinyPlant(seed, 5).text(List.of("tardiness"));
      String meaning = Models.meaning(text);
      StringWriter xmi = new StringWriter();
      XmiWriter.write(Engine.load("m.rms", text).validShop(), xmi);
      assertEquals(meaning, Models.meaning(meaning));
      assertEquals(meaning, Models.meaning(xmi.toString()));
      assertEquals(
          meaning, Models.meaning(RmsFormatter.format(RmsLanguage.analyze(text)).orElseThrow()));
      assertEquals(Optional.of(meaning), RmsFormatter.format(RmsLanguage.analyze(meaning)));
    }
  }
}
