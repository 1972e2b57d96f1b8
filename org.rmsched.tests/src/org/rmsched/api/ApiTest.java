package org.rmsched.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.api.Plan.Status;
import org.rmsched.testing.Models;
import org.rmsched.testing.Programs;

class ApiTest {
  @Test
  void buildsAPlantWithDatesShiftsRatesAndRules() throws ModelException {
    LocalDateTime monday = LocalDateTime.of(2026, 3, 2, 6, 0);
    ModelBuilder builder =
        Model.builder()
            .unit(ChronoUnit.MINUTES)
            .start(monday)
            .round(1)
            .calendar(
                "Days",
                days ->
                    days.shift(
                            DayOfWeek.MONDAY,
                            DayOfWeek.FRIDAY,
                            LocalTime.of(6, 0),
                            LocalTime.of(14, 0))
                        .closed(monday.toLocalDate().plusDays(1), monday.toLocalDate().plusDays(1)))
            .calendar("Line", "Days")
            .rate("Line", 100, ChronoUnit.HOURS)
            .runs("Line", "Cola")
            .changeover(rules -> rules.rises("size", 90).falls("size", 30));
    builder
        .family("Large", "Cola")
        .quantity("Large", 700)
        .attribute("Large", "size", 1.5)
        .family("Small", "Cola")
        .quantity("Small", 200)
        .attribute("Small", "size", 0.5);
    Plan.Job last =
        builder
            .due("Large", builder.timeOf(monday.plusDays(9)))
            .build()
            .solve(Options.defaults())
            .machines()
            .get("Line")
            .get(1);
    assertEquals(
        List.of("Small", monday.plusHours(7), monday.plusDays(2).plusMinutes(90)),
        List.of(last.name(), last.setupStartAt().orElseThrow(), last.endAt().orElseThrow()));
    assertThrows(IllegalStateException.class, () -> builder.start(monday));
  }

  @Test
  void theManualsExampleCompilesAndPrintsWhatTheManualSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    Programs.assertManualsExample("java-api.md", folder);
  }

  @Test
  void theBuilderSaysWhatTheLanguageDoes() {
    ModelBuilder built =
        Model.builder()
            .machines("A \"1\"", "B")
            .jobs("initial", "Y")
            .processing("B", "Y", 0.1)
            .time("initial", 8)
            .time("Y", 3)
            .speed("A \"1\"", 2)
            .setup("B", "Y", "initial", 4)
            .initialSetup("B", "Y", 5)
            .forbid("B", "initial", "Y")
            .familySetup("F", "G", 6)
            .family("initial", "F")
            .family("Y", "G")
            .holds("A \"1\"", "F")
            .ready("B", 1)
            .down("B", 2, 3)
            .down("B", 7, 9)
            .release("Y", 1)
            .due("Y", 2)
            .deadline("Y", 30)
            .weight("Y", 4)
            .on("Y", "B")
            .minimize("flow", "setups");
    assertEquals(
        Models.meaning(
            """
        families F, G  machine "A \\"1\\"" { speed 2 holds F }  machine B { ready 1 down 2..3, 7..9 }
        job initial { time 8 family F }  job Y { family G time 3 release 1 due 2 deadline 30 weight 4 on B }
        processing { B: - 0.1 }  setup B { "initial": - - Y: 4 - initial: 0 5 }  setup by family { F: 0 6 G: 0 0 }  minimize flow then setups
        """),
        Models.meaning(built.toString()));
  }

  @Test
  void errorsAndRefusalsAreModelExceptions() throws ModelException {
    assertTrue(
        assertThrows(ModelException.class, () -> Model.builder().processing("A", "J", -1).build())
            .getMessage()
            .contains("negative"));
    assertTrue(
        assertThrows(ModelException.class, () -> Model.load(Path.of("none.rms")))
            .getMessage()
            .contains("no such file"));
    Model shop = Model.load(Path.of("examples/paint-line/paint-line.rms"));
    assertTrue(
        assertThrows(ModelException.class, () -> shop.solve(Options.defaults().method("lpt")))
            .getMessage()
            .contains("cannot model"));
  }

  @Test
  void progressIsHeardAndCanStopTheRun() throws ModelException {
    AtomicBoolean heard = new AtomicBoolean();
    Plan plan =
        Model.load(Path.of("examples/thesis-25.rms"))
            .solve(
                Options.defaults()
                    .method("search")
                    .timeLimit(Duration.ofDays(1))
                    .onProgress(now -> heard.set(now.objective().isPresent()))
                    .stopWhen(heard::get));
    assertEquals(Status.FEASIBLE, plan.status());
    assertEquals(25, plan.machines().values().stream().mapToInt(List::size).sum());
  }

  @Test
  void severalThreadsLoadAndSolveAtOnce() throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(6);
    List<Callable<String>> tasks =
        Stream.of("auto", "circuit", "time", "auto", "circuit", "positional")
            .<Callable<String>>map(
                method ->
                    () ->
                        Model.load(Path.of("examples/kilns.rms"))
                            .solve(
                                Options.defaults()
                                    .method(method)
                                    .threads(1)
                                    .timeLimit(Duration.ofMinutes(5)))
                            .toString())
            .toList();
    for (Future<String> solved : threads.invokeAll(tasks)) {
      assertEquals("optimal: makespan 22.5, lower bound 22.5, gap 0.00%", solved.get());
    }
    threads.shutdown();
  }

  @Test
  void noInternalTypeShowsInTheApi() {
    for (Class<?> type :
        List.of(
            Model.class,
            ModelBuilder.class,
            ModelException.class,
            Options.class,
            Plan.class,
            Plan.Job.class)) {
      Stream.of(type.getMethods(), type.getConstructors())
          .flatMap(Arrays::stream)
          .map(member -> member.toGenericString())
          .forEach(
              signature ->
                  assertFalse(signature.matches(".*org\\.rmsched\\.(?!api\\.).*"), signature));
    }
  }
}
