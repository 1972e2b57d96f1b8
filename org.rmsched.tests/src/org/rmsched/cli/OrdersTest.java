package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rmsched.api.Model;
import org.rmsched.api.ModelBuilder;
import org.rmsched.api.ModelException;
import org.rmsched.api.Options;
import org.rmsched.api.Plan;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyOrders;

/** Orders in steps, from the model to each kind of result. */
class OrdersTest {
  private static final Path JOINERY = Path.of("examples/joinery/joinery.rms");

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String optimum(Path model) {
    Outcome outcome =
        Outcome.of("solve", model, "--format", "json", "--threads", 1, "--time-limit", 60);
    assertEquals("optimal", outcome.json().get("status").getAsString(), outcome.err());
    return outcome.json().get("objective").getAsString();
  }

  static LongStream seeds() {
    return LongStream.range(0, 32);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void hasTheOptimumOfTheShopWrittenOutJobByJob(long seed) throws IOException {
    TinyOrders shop = new TinyOrders(seed);
    String expected = optimum(write("plain.rms", shop.writtenOut()));
    Path text = write("orders.rms", shop.text());
    assertEquals(expected, optimum(text), shop.text());
    Path xmi =
        write("shop.xmi", Outcome.of("convert", shop.writeSheets(folder), "--format", "xmi").out());
    assertEquals(
        expected, optimum(write("back.rms", Outcome.of("convert", xmi).out())), shop.text());

    String converted = Outcome.of("convert", text).out();
    assertEquals(converted, Outcome.of("convert", write("again.rms", converted)).out());
    assertEquals(
        converted,
        Outcome.of(
                "convert", write("text.xmi", Outcome.of("convert", text, "--format", "xmi").out()))
            .out());
    assertEquals(0, Outcome.of("format", "--check", folder.resolve("again.rms")).status());
  }

  /** A runs 5..7 and 7..10 and B 0..1, so the flow times are 2 × (10 − 5) and 1. */
  @Test
  void countsEachOrderOnceFromItsRelease() throws IOException {
    JsonObject result =
        Outcome.of(
                "solve",
                write(
                    "m.rms",
                    "machines M order A { release 5 due 9 weight 2 step One { time 2 } step Two { time 3 release 6 } } job B { time 1 } minimize flow"),
                "--format",
                "json")
            .json();
    assertEquals(11, result.get("objective").getAsInt());
    assertEquals(21, result.getAsJsonObject("measures").get("completion").getAsInt());
    assertEquals(
        "[{'name':'A','start':5,'end':10,'due':9,'late':1},{'name':'B','start':0,'end':1}]",
        result.get("orders").toString().replace('"', '\''));
    assertTrue(result.toString().contains("\"order\":\"A\",\"step\":\"Two\""), result.toString());
  }

  @Test
  void givesADueDayBackAsThatDay() throws IOException {
    Path model =
        write(
            "m.rms",
            "unit hours start 2026-03-02 06:00 machines L1 attributes Customer job A { time 8 due 2026-03-06 Customer Northgate } job B { time 1 release 8 due 2026-03-07 00:00 }");
    assertEquals(
        """
        order,start,end,startAt,endAt,due,late,dueAt,Customer
        A,0,8,2026-03-02 06:00:00,2026-03-02 14:00:00,114,0,2026-03-06,Northgate
        B,8,9,2026-03-02 14:00:00,2026-03-02 15:00:00,114,0,2026-03-07 00:00:00,
        """,
        Outcome.of("solve", model, "--format", "csv", "--by", "order").out());
    String jobs =
        Outcome.of("solve", model, "--format", "csv", "--report", folder.resolve("p.xlsx")).out();
    assertTrue(
        jobs.contains("dueAt,setupStartAt,dueDay,Customer\n")
            && jobs.contains("2026-03-07 00:00:00,,2026-03-06,Northgate"),
        jobs);
    assertTrue(
        Sheet.read(folder.resolve("p.xlsx"), Optional.empty()).rows().get(1).cells().stream()
            .anyMatch(cell -> cell.text().equals("2026-03-06")));
    assertEquals(2, Outcome.of("solve", model, "--by", "order").status());
  }

  @Test
  void keepsShownCellsAsTextInEveryFormat() throws IOException {
    write("o.csv", "No,Min,<b>Note</b>,Start,Pinned\nA,5,\"=1+1 <i>x</i>\nline two\",007,yes\n");
    Path model =
        write(
            "m.rms",
            "machines M jobs from \"o.csv\" { job No time Min show \"<b>Note</b>\", Start, Pinned }");
    Path book = folder.resolve("p.xlsx");
    Outcome csv =
        Outcome.of(
            "solve",
            model,
            "--format",
            "csv",
            "--report",
            book,
            "--report",
            folder.resolve("p.html"),
            "--gantt",
            folder.resolve("p.svg"));
    assertEquals(
        "machine,job,setup,start,end,<b>Note</b>,Start,Pinned (shown)\nM,A,0,0,5,\"'=1+1 <i>x</i>\nline two\",007,yes\n",
        csv.out());
    for (String page : List.of("p.html", "p.svg")) {
      String text = Files.readString(folder.resolve(page));
      assertTrue(
          text.contains("&lt;i&gt;x") && !text.contains("<i>") && !text.contains("<b>"), page);
    }
    List<SheetCell> cells = Sheet.read(book, Optional.empty()).rows().get(1).cells();
    assertEquals(
        List.of("=1+1 <i>x</i>\nline two", "007", "yes"),
        cells.stream()
            .skip(5)
            .filter(cell -> cell.kind() == SheetCell.Kind.TEXT)
            .map(SheetCell::text)
            .toList());
    for (Path plan : List.of(book, write("p.csv", csv.out()))) {
      assertEquals(0, Outcome.of("verify", model, plan).status());
    }
    assertEquals(
        csv.out(),
        Outcome.of("solve", write("c.rms", Outcome.of("convert", model).out()), "--format", "csv")
            .out());
    assertEquals(
        csv.out(),
        Outcome.of(
                "solve",
                write("c.xmi", Outcome.of("convert", model, "--format", "xmi").out()),
                "--format",
                "csv")
            .out());
  }

  @Test
  void theJoinerysResultsSpeakOfOrders() throws IOException {
    Outcome text =
        Outcome.of(
            "solve",
            JOINERY,
            "--iterations",
            2_000,
            "--method",
            "search",
            "--report",
            folder.resolve("p.html"),
            "--report",
            folder.resolve("p.xlsx"));
    assertTrue(
        text.out().contains("5 orders in 14 steps") && text.out().contains(" of 5 orders late"),
        text.out());
    assertTrue(Files.readString(folder.resolve("p.html")).contains("<dt>Late orders</dt>"));
    assertEquals(6, Sheet.read(folder.resolve("p.xlsx"), Optional.of("Orders")).rows().size());
    assertEquals(0, Outcome.of("verify", JOINERY, folder.resolve("p.xlsx")).status());
  }

  @Test
  void theBuilderSaysWhatTheLanguageDoes() throws ModelException {
    ModelBuilder builder =
        Model.builder()
            .unit(ChronoUnit.MINUTES)
            .group("Mixers", "A", "B")
            .order("SO", "Mix", "Fill")
            .quantity("SO", 60)
            .due("SO", 20)
            .attribute("SO", "tint", "red")
            .on("SO/Mix", "Mixers")
            .time("SO/Mix", 10)
            .job("SO/Fill", fill -> fill.rateOn("C", 120, ChronoUnit.HOURS).setup(4))
            .job("SO", order -> order.show("Customer", "Acme"))
            .machine("Mixers", mixers -> mixers.changeover(3).setup("tint", "red", "blue", 7))
            .minimize("tardiness");
    assertEquals(
        Models.meaning(
            """
        unit minutes attributes tint machine A, B { group Mixers changeover 3 } machine C { } minimize tardiness
        order SO { quantity 60 due 20 tint red show { Customer Acme } step Mix { on Mixers time 10 } step Fill { on C { rate 120 per hour } setup 4 } }
        setup A by tint { red: 0 7 blue: 0 0 } setup B by tint { red: 0 7 blue: 0 0 }
        """),
        Models.meaning(builder.toString()));
    // 10 minutes of mixing, and then 60 at 120 an hour.
    Plan.Order order = builder.build().solve(Options.defaults()).orders().get(0);
    assertEquals(
        "SO 0..40 20 {Customer=Acme, tint=red}",
        order + " " + order.late() + " " + order.steps().get(1).columns());
  }
}
