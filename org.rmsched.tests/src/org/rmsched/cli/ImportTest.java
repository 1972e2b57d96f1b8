package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.testing.Models;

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
        outcome.out().replace(BOTTLING + "/", ""));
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
                    "machine,job,setup,start,end,family,due,late,quantity,setupStart,startAt,endAt,dueAt,setupStartAt\n")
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
        unit minutes  start 2026-03-04 06:00  round 1  families W, B  calendar Shifts { Mon..Fri 06:00..14:00 }
        machine L1 { calendar Shifts }  machine L2 { calendar Shifts  down 2026-03-05 10:00..12:00 }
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
        outcome.out().contains("time in hours // A guess")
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

  @Test
  void ordersAloneGetAMachineAndARateToCorrect() throws IOException {
    Outcome outcome = imported("o.csv", "id;qty;due~\"a\"\"b\";1.500;03/04/2026");
    assertTrue(
        meaning(outcome).contains("quantity 1500")
            && outcome.out().contains("// A guess: 03/04/2026 is read as 2026-04-03")
            && outcome.out().contains("no sheet has a rate"),
        outcome.out());
  }

  @Test
  void refusesFilesWithoutOrders() throws IOException {
    Outcome outcome = imported("x.csv", "a,b~x,y");
    assertEquals(List.of(1, ""), List.of(outcome.status(), outcome.out()));
    assertTrue(outcome.err().contains("No sheet looks like a list of orders"), outcome.err());
  }
}
