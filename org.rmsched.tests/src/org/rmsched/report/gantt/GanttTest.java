package org.rmsched.report.gantt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rmsched.report.MachineLoad;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.testing.Models;

class GanttTest {
  private static final double WIDTH = 800;
  private static final double ROW = 30;
  private static final double CLOSE = 1e-6;
  private static final Problem PROBLEM =
      Models.problem(
          """
          families Red, Blue
          machine Kiln { ready 10  down 50..60 }  machine "A machine with a name that is far too long to be shown in full" {}
          job Tiles { family Red  time 30  due 20 }  job Mugs { family Blue  time 35 }  job AVeryShortJob { family Red  time 1 }
          setup by family { Red: 0 5  Blue: 5 0 }
          """);

  /** Tiles 10..40, then Mugs after the window: its setup 60..65, and itself 65..100. */
  private static Gantt chart(OptionalLong bound) {
    Schedule schedule = Timetable.decode(PROBLEM, new int[][] {{0, 1}, {2}});
    return chart(PROBLEM, schedule, bound);
  }

  private static Gantt chart(Problem problem, Schedule schedule, OptionalLong bound) {
    return new Gantt(
        problem,
        schedule,
        bound,
        new Gantt.Style(WIDTH, WIDTH, ROW, Palette.LIGHT, text -> 7.0 * text.length()),
        Period.whole(schedule));
  }

  private static List<Shape.Box> boxes(Gantt chart, String role) {
    return chart.body().stream()
        .flatMap(
            shape ->
                shape instanceof Shape.Box box && box.role().equals(role)
                    ? Stream.of(box)
                    : Stream.empty())
        .toList();
  }

  private static List<String> texts(List<Shape> shapes) {
    return shapes.stream()
        .flatMap(
            shape -> shape instanceof Shape.Label label ? Stream.of(label.text()) : Stream.empty())
        .toList();
  }

  @Test
  void barsStandAtTheirTimesInTheirMachinesRows() {
    Gantt chart = chart(OptionalLong.empty());
    List<Shape.Box> jobs = boxes(chart, "job");
    double perUnit = (jobs.get(0).x() - chart.left()) / 10;
    assertEquals(chart.left() + 65 * perUnit, jobs.get(1).x(), CLOSE);
    assertEquals(35 * perUnit, jobs.get(1).width(), 1.01);
    assertEquals(chart.left(), jobs.get(2).x(), CLOSE);
    assertEquals(ROW, jobs.get(2).y() - jobs.get(0).y(), CLOSE);
    Shape.Box setup = boxes(chart, "setup").get(0);
    assertEquals(jobs.get(1).x(), setup.x() + setup.width(), CLOSE);
    assertEquals(5 * perUnit, setup.width(), CLOSE);
    assertEquals(chart.left() + 50 * perUnit, boxes(chart, "down").get(1).x(), CLOSE);
    assertTrue(
        jobs.stream()
            .allMatch(
                box -> box.x() + box.width() <= WIDTH && box.y() + box.height() <= chart.height()));
  }

  @Test
  void familiesShareAColourAndOnlyLateJobsAreMarked() {
    Gantt chart = chart(OptionalLong.empty());
    List<Shape.Box> jobs = boxes(chart, "job");
    assertEquals(jobs.get(0).colour(), jobs.get(2).colour());
    assertNotEquals(jobs.get(0).colour(), jobs.get(1).colour());
    assertEquals(List.of(0), boxes(chart, "late").stream().map(Shape.Box::job).toList());
    assertEquals(
        List.of("setup", "critical machine", "down", "late", "Red", "Blue"), texts(chart.key()));
  }

  @Test
  void textThatDoesNotFitIsShortenedOrLeftOut() {
    Gantt chart = chart(OptionalLong.empty());
    assertEquals(List.of("Tiles", "Mugs"), texts(chart.body()));
    assertTrue(texts(chart.names()).get(1).endsWith("…"));
    assertTrue(chart.left() < WIDTH / 3);
  }

  @Test
  void aJobThatPausesIsDrawnInPartsUnderDaysAndShifts() {
    Problem problem =
        Models.problem(
            "unit hours start 2026-03-02 06:00 calendar C { Mon..Fri 06:00..14:00 } machine M { calendar C } job Long { time 12 family White }");
    Schedule schedule = Timetable.decode(problem, new int[][] {{0}});
    Gantt chart = chart(problem, schedule, OptionalLong.empty());
    List<Shape.Box> parts = boxes(chart, "job");
    Shape.Box night = boxes(chart, "closed").get(0);
    assertEquals(List.of(2, 1), List.of(parts.size(), boxes(chart, "pause").size()));
    assertEquals(night.x() + night.width(), parts.get(1).x(), CLOSE);
    assertTrue(
        parts
            .get(0)
            .tip()
            .startsWith("Long on M\nMon 2 Mar 06:00 to Tue 3 Mar 10:00 (12 h)\npauses for 16 h"),
        parts.get(0).tip());
    assertTrue(
        texts(chart.axis()).containsAll(List.of("Mon 2 Mar", "Tue 3 Mar", "06:00", "14:00")),
        texts(chart.axis()).toString());
    assertTrue(Colours.needsEdge(parts.get(0).colour()));
    assertEquals(100, MachineLoad.of(problem, schedule, 0).percent());
  }

  @Test
  void aResourceIsFilledAsHighAsItIsTakenAndLikeTheWorkThatTakesIt() {
    Problem problem =
        Models.problem(
            """
            families Red, Blue  resource Fitter { count 1 }  resource Mould { count 2 }
            machine A { holds Blue  setup_needs Fitter }  machine B { holds Blue  setup_needs Fitter }
            job Long { family Red  time 30  needs Mould }  job Short { family Red  time 10  needs Mould }
            setup by family { Red: 0 5  Blue: 5 0 }
            """);
    Schedule schedule = Timetable.decode(problem, new int[][] {{0}, {1}});
    Gantt chart = chart(problem, schedule, OptionalLong.empty());
    List<Shape.Box> uses = boxes(chart, "use");
    assertEquals(
        List.of(
            "Fitter: 1 of 1 taken HATCHED",
            "Fitter: 1 of 1 taken HATCHED",
            "Mould: 1 of 2 taken SOLID",
            "Mould: 2 of 2 taken SOLID",
            "Mould: 1 of 2 taken SOLID"),
        uses.stream()
            .map(use -> use.tip().lines().findFirst().orElseThrow() + " " + use.fill())
            .toList());
    assertEquals(boxes(chart, "setup").get(0).colour(), uses.get(0).colour());
    assertEquals(boxes(chart, "job").get(0).colour(), uses.get(3).colour());
    assertEquals(2 * uses.get(2).height(), uses.get(3).height(), CLOSE);
    assertTrue(uses.stream().noneMatch(use -> use.colour() == Palette.LIGHT.down()));
  }

  @Test
  void aPointFindsTheBarOverItsRow() {
    Gantt chart = chart(OptionalLong.empty());
    Shape.Box mugs = boxes(chart, "job").get(1);
    assertEquals(
        "Mugs on Kiln\n65 to 100 (35)\nfamily Blue\nwaited for the end of a stop",
        chart.boxAt(mugs.x() + 2, mugs.y() + 2).orElseThrow().tip());
    assertEquals("row", chart.boxAt(mugs.x(), mugs.y() + ROW).orElseThrow().role());
    assertEquals(Optional.empty(), chart.boxAt(0, 0));
  }

  @Test
  void theAxisHasRoundTimesAndSaysWhatIsProven() {
    assertEquals(
        List.of("0", "20", "40", "60", "80", "100", "makespan 100", "lower bound 90"),
        texts(chart(OptionalLong.of(90)).axis()));
    assertTrue(texts(chart(OptionalLong.of(100)).axis()).contains("makespan 100 (optimal)"));
  }

  private static final Problem ORDERS =
      Models.problem(
          """
          machines Mixer, Filler
          order "SO-1001" { step Mix { on Mixer  time 9 }  step Fill { on Filler  time 80 } }
          job Other { on Mixer  time 30 }
          """);

  private static Gantt chartOfOrders() {
    List<String> jobs = ORDERS.labels().jobs();
    int[][] rows = {
      {jobs.indexOf("SO-1001/Mix"), jobs.indexOf("Other")}, {jobs.indexOf("SO-1001/Fill")}
    };
    return chart(ORDERS, Timetable.decode(ORDERS, rows), OptionalLong.empty());
  }

  @Test
  void aNarrowStepIsLabelledWithItsOrder() {
    List<String> labels = texts(chartOfOrders().body());
    assertTrue(labels.containsAll(List.of("SO-1001", "SO-1001/Fill")), labels.toString());
  }

  @Test
  void aSelectedStepIsLinkedToItsOrdersOthersAndTheRestIsDimmed() {
    Gantt chart = chartOfOrders();
    List<Shape.Box> jobs = boxes(chart, "job");
    List<Shape> marks = chart.marks().order(jobs.get(0).job());
    assertEquals(2, marks.size());
    assertEquals(jobs.get(1).x(), ((Shape.Box) marks.get(0)).x(), CLOSE);
    Shape.Line link = (Shape.Line) marks.get(1);
    assertEquals(ROW, link.y2() - link.y1(), CLOSE);
    assertEquals(List.of(), chart.marks().order(jobs.get(1).job()));
  }
}
