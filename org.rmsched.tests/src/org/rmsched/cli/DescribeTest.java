package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The describe command. */
class DescribeTest {
  private static final String MODEL =
      """
      unit minutes  start 2026-03-02 06:00
      calendar Days { Mon..Fri 06:00..14:00 }
      machine Mixer { calendar Days  down 2026-03-03 12:00..2026-03-03 18:00 }
      machines Fast, Slow
      jobs from "orders.csv" {
        join "routings.csv" on "Item"
        order "Order"  step "Op"  machine "Centre"  quantity "Cases"  due "Due"
        rate "Rate" per hour  setup "Setup"  where "Status" = Open
      }
      """;

  @TempDir private Path folder;

  private Path model() throws IOException {
    Files.writeString(
        folder.resolve("orders.csv"),
        "Order,Item,Cases,Due,Status,Customer\nA,Jam,4200,2026-03-03,Open,Ann\nB,Jam,5,2026-03-03,Done,Bob\n");
    Files.writeString(
        folder.resolve("routings.csv"),
        "Item,Op,Centre,Rate,Setup,Crew\nJam,10,Mixer,600,15,2\nJam,20,Fast,2100,,1\nJam,20,Slow,700,,1\n");
    return Files.writeString(folder.resolve("m.rms"), MODEL);
  }

  private static void assertSays(Path file, String... lines) {
    Outcome outcome = Outcome.of("describe", file);
    assertEquals(0, outcome.status(), outcome.err());
    for (String line : lines) {
      assertTrue(outcome.out().replaceAll(" +", " ").contains(line), line + "\n" + outcome.out());
    }
  }

  @Test
  void worksAnOrderThrough() throws IOException {
    assertSays(
        model(),
        "1 order in 2 steps on 3 machines.",
        "Times are in minutes.",
        "A: quantity 4,200, due Tue 2026-03-03 24:00",
        "on Mixer: 420 min (7 h) for 4,200 at 600 per hour, after a setup of 15 min",
        "step 20: after A/10\n on Fast: 120 min (2 h) for 4,200 at 2,100 per hour\n on Slow: 360 min");
  }

  /**
   * The mixer has two shifts of 8 h, less the 2 h of its stop that fall into them. Together the
   * fillers need 4,200 / 2,800 h.
   */
  @Test
  void setsWorkAgainstOpenTime() throws IOException {
    assertSays(
        model(),
        "Mixer 1 job 7 h 7 h 14 h 50%",
        "Slow 1 job 0 min 90 min 42 h 4%",
        "always open: Fast and Slow");
  }

  @Test
  void namesTheColumnsAndRowsThatAreNotRead() throws IOException {
    assertSays(
        model(),
        "orders.csv: 1 of 2 rows",
        "'Status' (filter)\n not read: 'Customer'",
        "not read: 'Crew'");
  }

  @Test
  void takesXmiToo() throws IOException {
    assertSays(
        Files.writeString(
            folder.resolve("m.xmi"), Outcome.of("convert", model(), "--format", "xmi").out()),
        "Mixer 1 job 7 h 7 h 14 h 50%");
  }

  @Test
  void namesARateOnlyWhereItGivesTheTime() throws IOException {
    assertSays(
        Files.writeString(
            folder.resolve("m.rms"),
            "machine A { rate 10 }  machine B { rate 20 }  job X { quantity 100 }  processing { B: 7 }"),
        "on B: 7\n on A: 10 for 100 at 10 per unit of time");
  }

  @Test
  void aModelWithErrorsIsBadInput() throws IOException {
    assertEquals(
        1,
        Outcome.of("describe", Files.writeString(folder.resolve("m.rms"), "machines A")).status());
  }
}
