package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.testing.Models;
import org.rmsched.testing.Workbooks;

class ImportTest {
  private static final Path BOTTLING = Path.of("examples/bottling");

  @TempDir private Path folder;

  /** The arguments are files' names and their rows, in turn. */
  private Outcome imported(String... files) throws IOException {
    for (int at = 0; at < files.length; at += 2) {
      Files.writeString(folder.resolve(files[at]), files[at + 1].replace("~", "\n"));
    }
    return Outcome.of("import", folder);
  }

  private static String meaning(Outcome outcome) {
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
    return Models.meaning(outcome.out());
  }

  @Test
  void theBottlingExampleIsWhatItWritesAndGoesToAPrintedPlan() throws IOException {
    Outcome outcome = Outcome.of("import", BOTTLING.resolve("exports"));
    assertEquals(
        Files.readString(BOTTLING.resolve("bottling.rms")),
        outcome.out().replace(BOTTLING + "/", "").replaceAll("Unsure \\(\\w+\\)", "Confirmed"));
    assertEquals(2, doubts(outcome).lines().count());
    Path page = folder.resolve("plan.html");
    Path book = folder.resolve("plan.xlsx");
    Path model = BOTTLING.resolve("bottling.rms");
    Outcome solved =
        Outcome.of(
            "solve",
            model,
            "--method",
            "search",
            "--iterations",
            5000,
            "--format",
            "csv",
            "--report",
            page,
            "--report",
            book);
    assertEquals(List.of(0, ""), List.of(solved.status(), solved.err()));
    assertTrue(
        solved
                .out()
                .startsWith(
                    "machine,job,setup,start,end,family,due,late,quantity,setupStart,startAt,endAt,dueAt,setupStartAt,dueDay,Customer,Description\n")
            && solved.out().contains(",2026-03-02 06:00:00,"),
        solved.out());
    Stream.of(
            "from Mon 2 Mar 2026 06:00",
            "class=\"closed\"",
            "class=\"pause\"",
            "Down from Wed 4 Mar 10:00 to Wed 4 Mar 14:00",
            "Fri 27 Feb 24:00",
            "% of its open time")
        .forEach(said -> assertTrue(Models.read(page).contains(said), said));
    Sheet plan = Sheet.read(book, Optional.empty());
    SheetCell start =
        plan.rows().get(1).at(plan.rows().get(0).headed("start").orElseThrow().column());
    assertTrue(
        start.kind() == SheetCell.Kind.DATE && start.text().startsWith("2026-03-02 0"),
        start.toString());
    assertEquals(0, Outcome.of("verify", model, book).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Order No,Product,Qty,Due date,Priority | HIGH | Line,Product,Cases per hour | From,To,Setup (min) | Line,Start,End | Days,From,To | Mon-Fri
      Nº pedido,Producto,Cantidad,Fecha de entrega,Prioridad | Alta | Línea,Producto,Cajas/h | Producto anterior,Producto siguiente,Minutos | Máquina,Inicio,Fin | Días,Desde,Hasta | lunes a viernes
      Auftragsnummer,Artikel,Menge,Liefertermin,Priorität | hoch | Linie,Artikel,Leistung (Stück/Std) | von,nach,Rüstzeit (min) | Maschine,Beginn,Ende | Tage,von,bis | Mo-Fr
      N° OF,Article,Quantité,Date de livraison,Priorité | Haute | Ligne,Article,Cadence par heure | De,Vers,Durée (mn) | Ligne,Début,Fin | Jours,Début,Fin | lundi au vendredi
      """)
  void tellsSheetsApartInFourLanguages(
      String orders,
      String high,
      String rates,
      String changes,
      String stops,
      String shifts,
      String days)
      throws IOException {
    Outcome outcome =
        imported(
            "1.csv",
            "Report~" + orders + "~A1,W,60,13.03.2026," + high + "~A2,B,90,04.03.2026,",
            "2.csv",
            rates + "~L1,W,60~L1,B,30~L2,B,90",
            "3.csv",
            changes + "~W,B,10~B,W,40",
            "4.csv",
            stops + "~L2,05.03.2026 10:00,05.03.2026 12:00",
            "5.csv",
            shifts + "~" + days + ",06:00,14:00");
    assertEquals(
        Models.meaning(
            """
        unit minutes  start 2026-03-04 06:00  round 1  families W, B  calendar 1 { Mon..Fri 06:00..14:00 }
        machine L1 { calendar 1 }  machine L2 { calendar 1  down 2026-03-05 10:00..12:00 }
        job A1 { family W  quantity 60  due 2026-03-13  weight 5 }  job A2 { family B  quantity 90  due 2026-03-04 }
        rates per hour { L1: 60 30
          L2: - 90 }
        setup by family { W: 0 10
          B: 40 0 }
        minimize tardiness then setups
        """),
        meaning(outcome),
        outcome.out());
  }

  @Test
  void findsGridsAndTheirFamiliesByTheirLabels() throws IOException {
    Outcome outcome =
        imported(
            "a.csv",
            "Order,Pos,Product,Shade,Qty~7,1,Door,W,60~7,2,Door,B,90",
            "b.csv",
            ",W,B~W,0,0.5~B,1.5,0",
            "c.csv",
            "kg/h,L1,L2~W,60,~B,30,90",
            "d.csv",
            "Name,Phone~Desk,x12");
    assertEquals(
        Models.meaning(
            """
        unit minutes  round 1  families W, B  machines L1, L2  job "7-1" { family W  quantity 60 }  job "7-2" { family B  quantity 90 }
        rates per hour { L1: 60 30
          L2: - 90 }
        setup by family { W: 0 30
          B: 90 0 }
        """),
        meaning(outcome),
        outcome.out());
    assertTrue(
        outcome.out().contains("time in hours // Unsure")
            && outcome.out().contains("d.csv is left out"),
        outcome.out());
  }

  @Test
  void readsOneWorkbook() {
    Outcome outcome = Outcome.of("import", "examples/moulding/week-12.xlsx");
    String meaning = meaning(outcome);
    assertTrue(
        meaning.contains("\nprocessing {")
            && meaning.contains("by family {")
            && outcome.out().contains(" sheet \""),
        outcome.out());
  }

  /** The doubts of the model that was printed. */
  private static String doubts(Outcome outcome) {
    return String.join("\n", Engine.load("m.rms", outcome.out()).doubts());
  }

  private static void assertMeans(String expected, Outcome outcome) {
    assertEquals(Models.meaning(expected), meaning(outcome), outcome.out());
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in " + text));
  }

  @Test
  void whatIsMissingIsAnErrorThatSaysWhichLineToAdd() throws IOException {
    Outcome outcome = imported("o.csv", "id;qty;due~\"a\"\"b\";1.500;03/04/2026");
    assertEquals(1, outcome.status());
    assertHas(
        outcome.err(),
        "machines NAME, NAME",
        "{ rate NUMBER per hour }",
        "03/04/2026 is read as 2026-04-03",
        "'1.500' is read as 1500");
  }

  /** 1,200 pieces at 12.5 minutes a hundred take 150 minutes. The hourly charge is no rate. */
  @Test
  void joinsRoutingsWhoseTimesAreForABaseQuantity() throws IOException {
    Outcome outcome =
        imported(
            "a.csv",
                "Auftrag;Materialnummer;Auftragsmenge;Status~71;4711;1.200;FREI~72;4711;80;Storniert",
            "b.csv",
                "Material;Vorgang;Arbeitsplatz;Rüstzeit (min);Stückzeit (min);Basismenge~4711;20;F1;20;8;100~4711;10;D1;30;12,5;100",
            "c.csv", "Arbeitsplatz;Stundensatz~D1;85,5~F1;92");
    assertMeans(
        """
      unit minutes  machines D1, F1
      order 71 { family 4711  step 10 { on D1  time 150  setup 30 }  step 20 { on F1  time 96  setup 20 } }
      """,
        outcome);
    assertEquals("", doubts(outcome));
  }

  /** 10,000 parts from 4 cavities at 24 seconds take 1,000 minutes. */
  @Test
  void dividesCyclesByCavitiesAndKeepsToApprovedMachines() throws IOException {
    Outcome outcome =
        imported(
            "wo.csv",
            "WO,Part,Qty,Active~1,A,10000,Y~2,B,400,Y~3,B,400,N",
            "parts.csv",
            "Part,Mould,Cavities,Cycle time (s)~A,M1,4,24~B,M2,2,30",
            "approved.csv",
            "Part,Press~A,P1~A,P2~B,P2");
    assertMeans(
        "unit minutes  machines P1, P2  job 1 { family A  time 1000  on P1, P2 }  job 2 { family B  time 100  on P2 }",
        outcome);
    assertHas(doubts(outcome), "'Mould' in parts.csv is not read");
  }

  @Test
  void quantitiesAreConvertedToWhatTheRatesCountOrElseInDoubt() throws IOException {
    String lines = "Line,Output (kg/h)~L1,500";
    assertHas(
        meaning(imported("o.csv", "Order,Quantity (t)~A,2.5", "lines.csv", lines)),
        "quantity 2500");
    assertHas(
        doubts(imported("o.csv", "Order,SKU,Cases~A,X,100")),
        "The quantities are in cases, but the work is timed in kg");
    Outcome converted = imported("items.csv", "SKU,kg per case~X,6");
    assertHas(meaning(converted), "quantity 600");
    assertEquals("", doubts(converted));
  }

  @Test
  void stepsFindTheirMachinesByTheKindsThatBothSheetsHave() throws IOException {
    Outcome outcome =
        imported(
            "orders.csv",
            "order_id,product_id,quantity~O1,P,10",
            "machines.csv",
            "machine_id,capability,units_per_hour~M1,Cut,12~M2,Cut,10~M3,Pack,15",
            "routing.csv",
            "product_id,step_order,capability,std_min_per_unit~P,1,Cut,3~P,2,Pack,2");
    assertHas(
        outcome.out(),
        "group \"capability\"",
        "machine \"capability\"",
        "time \"quantity\" * \"std_min_per_unit\" in minutes");
    assertHas(doubts(outcome), "'units_per_hour' in machines.csv is not read");
    assertEquals(0, outcome.status(), outcome.err());
  }

  @Test
  void joinsOrdersLinesToTheirHeadsAndShowsTheCustomer() throws IOException {
    Outcome outcome =
        imported(
            "heads.csv",
            "Order No,Customer,Ship date~S1,Acme,2027-03-20~S2,Bolt,2027-03-21",
            "positions.csv",
            "Order No,Line,SKU,Cases~S1,1,A,100~S1,2,B,200~S2,1,A,50",
            "plant.csv",
            "Machine,Cases/h~L1,100");
    assertHas(meaning(outcome), "\"S1-2\"", "Acme", "quantity 200");
    assertHas(outcome.out(), "due \"Ship date\"");
  }

  @Test
  void readsProgressByOrderAndStep() throws IOException {
    Outcome outcome =
        imported(
            "orders.csv",
            "Order,Item,Qty~A,X,100~B,X,50",
            "routings.csv",
            "Item,Op,Work centre,Pcs/h,Min wait before (min),Max wait before (h)~X,10,Mix,50,0,~X,20,Fill,25,30,12",
            "shopfloor.csv",
            "Order,Op,Work centre,Status,Finished qty~A,10,Mix,Finished,100~A,20,Fill,In progress,40");
    assertHas(meaning(outcome), "done 40", "running Fill", "lag 30", "max_lag 720");
    assertEquals("", doubts(outcome));
  }

  @Test
  void changeoversGoByTheColumnsThatHaveTheirLabelsAndNeverByMoney() throws IOException {
    Outcome outcome =
        imported(
            "orders.csv",
            "Order,Item,Hours~A,X,1~B,Y,1",
            "lines.csv",
            "Line,Last item~L1,X",
            "items.csv",
            "Item,Allergen class,Shade~X,Egg,Red~Y,None,White",
            "allergen.csv",
            "From,To,Minutes~Egg,None,60~None,Egg,10",
            "shades (min).csv",
            ",Red,White~Red,0,30~White,5,0",
            "tariff.csv",
            "From,To,Cost~X,Y,500~Y,X,700");
    assertHas(
        outcome.out(),
        "setup by allergen from",
        "setup by shade from",
        "// tariff.csv is left out: it holds money");
    assertHas(doubts(outcome), "is added to that of the other changeovers");
    assertEquals(0, outcome.status(), outcome.err());
  }

  @Test
  void aBreakRowClosesItsShiftAndANightShiftStaysWhole() throws IOException {
    Outcome outcome =
        imported(
            "orders.csv",
            "Order,Line,Hours~A,L1,1",
            "shifts.csv",
            "Type,Days,Start,End~Work,Mon,08:00,17:00~Lunch break,Mon,12:00,13:00~Work,Sun,22:00,06:00");
    assertHas(outcome.out(), "Mon 08:00..12:00, 13:00..17:00\n", "Sun 22:00..06:00\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    availability.csv | Line,Start,End              |      | calendars from | false
    a.csv            | Line,Start,End,is_available | ,1   | calendars from | false
    a.csv            | Line,Start,End,is_available | ,0   | down from      | false
    a.csv            | Line,Start,End,Reason       | ,Oil | down from      | false
    a.csv            | Line,Start,End              |      | down from      | true
    """)
  void tellsShiftsFromStopsOrSaysThatItCannot(
      String file, String headings, @Nullable String cell, String statement, boolean isInDoubt)
      throws IOException {
    Outcome outcome =
        imported(
            "orders.csv",
            "Order,Hours~A,1",
            file,
            headings + "~L1,2027-03-15 06:00,2027-03-15 22:00" + (cell == null ? "" : cell));
    assertHas(outcome.out(), statement);
    assertEquals(
        List.of(0, isInDoubt),
        List.of(outcome.status(), doubts(outcome).contains("could as well hold shifts")),
        outcome.out());
  }

  @Test
  void aGridOfAmountsOfMoneyHasNoChangeovers() throws IOException {
    Outcome outcome =
        imported(
            "orders.csv",
            "Order,Line,Item,Hours~A,L1,X,1~B,L1,Y,1",
            "matrix.csv",
            ",X,Y~X,0,$300~Y,$500,0");
    assertHas(doubts(outcome), "matrix.csv is left out: it holds money");
  }

  @Test
  void aNumberFormatGivesAUnit() throws IOException {
    Workbooks.write(
        folder.resolve("orders.xlsx"),
        "",
        List.of("0.0 \"h\""),
        "<sheetData><row>"
            + Workbooks.texts("Order", "Line", "Duration")
            + "</row><row>"
            + Workbooks.texts("A", "L1")
            + "<c s=\"1\"><v>20</v></c></row></sheetData>");
    Outcome outcome = imported();
    assertMeans("unit minutes  machines L1  job A { time 1200  on L1 }", outcome);
    assertEquals("", doubts(outcome));
  }

  @Test
  void aTimeMayBeForAHundredPiecesOrBeAMachinesCycle() throws IOException {
    assertHas(
        meaning(imported("o.csv", "Job,Qty,Machine,Std time per 100 (h)~A,200,M1,1.5")),
        "time 180");
    Outcome outcome = imported("o.csv", "Job,Qty~A,200", "lines.csv", "Line,Cycle time (s)~L1,30");
    assertHas(meaning(outcome), "rate 120 per hour");
    assertEquals("", doubts(outcome));
  }

  @Test
  void anEarlierPlanIsLeftOutAndTiesNoOrderToItsMachine() throws IOException {
    Outcome outcome =
        imported(
            "orders.csv",
            "Order,Hours~A,2",
            "lines.csv",
            "Name~L1~L2",
            "plan.csv",
            "Order,Line,Start,End~A,L1,2027-03-15 06:00,2027-03-15 08:00");
    assertMeans("unit minutes  machines L1, L2  job A { time 120 }", outcome);
    assertHas(doubts(outcome), "plan.csv is left out");
  }

  @Test
  void anOldWorkbookInAFolderIsADoubt() throws IOException {
    assertHas(
        doubts(
            imported("orders.csv", "Order,Line,Hours~A,L1,1", "stops.xls", "x", "shifts.ODS", "x")),
        "stops.xls is left out",
        "shifts.ODS is left out");
  }

  @Test
  void theOutputHasPathsThatLeadFromItAndIsNeverASheet() throws IOException {
    imported("orders.csv", "Order,Line,Hours~A,L1,1");
    Path model = Files.createDirectory(folder.resolve("plans")).resolve("m.rms");
    assertEquals(0, Outcome.of("import", folder, "--output", model).status());
    assertHas(Models.read(model), "jobs from \"../orders.csv\"");
    assertEquals(
        1, Outcome.of("import", folder, "--output", folder.resolve("orders.csv")).status());
    assertHas(Models.read(folder.resolve("orders.csv")), "A,L1,1");
  }

  @Test
  void refusesFilesWithoutOrders() throws IOException {
    Outcome outcome = imported("x.csv", "a,b~x,y");
    assertEquals(List.of(1, ""), List.of(outcome.status(), outcome.out()));
    assertTrue(outcome.err().contains("No sheet looks like a list of orders"), outcome.err());
  }
}
