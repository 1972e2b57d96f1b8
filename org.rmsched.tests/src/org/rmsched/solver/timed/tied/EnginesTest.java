package org.rmsched.solver.timed.tied;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Sequences;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.PlantedShop;
import org.rmsched.testing.StagedPlant;
import org.rmsched.testing.TinyStages;

/** The tied engines' own arithmetic, held against the timetable's. */
class EnginesTest {
  private static Decisions start(ShopTables tables) {
    return tables.listOf(
        Timetable.decode(tables.problem, Dispatch.earliestDueDate(tables.problem)));
  }

  @Test
  void aChainIsAnOrderAndSoIsAnAssemblyAndASharedStepGoesToTheMoreUrgent() {
    ShopTables tables =
        new ShopTables(
            Models.problem(
                """
                machines M  jobs Body, Lid, Box, Mix, Slow, Rush, Lone  job Body, Lid, Box, Mix, Slow, Rush, Lone { time 1 }
                job Box { after Body, Lid }  job Slow { after Mix due 9 }  job Rush { after Mix due 3 }
                """));
    assertArrayEquals(new int[][] {{0, 1, 2}, {4}, {3, 5}, {6}}, tables.orders);
  }

  @Test
  void theOrderDecodersCostIsThatOfItsDecisions() {
    for (int seed = 0; seed < 60; seed++) {
      ShopTables tables =
          new ShopTables(
              Models.problem(
                  seed % 4 == 0
                      ? new PlantedShop(seed, 30, 30).text()
                      : new TinyStages(seed, "completion", false).text()));
      ListWalk walk = new ListWalk(tables, Tuning.parse(""), start(tables), new Rng(seed, 0));
      walk.costs.reset(3);
      walk.costs.add(Goal.COMPLETION, 1, 0);
      walk.costs.add(Goal.SETUPS, 1, 0);
      OrderDecoder decoder = new OrderDecoder(tables, walk.costs);
      int[] list = new OrderRules(tables, 100, new Rng(seed, 0)).draw();
      decoder.clear();
      double byStage = decoder.byStage(list);
      walk.judge(decoder.decisions());
      assertEquals(walk.list.placings.cost(), byStage, 1e-6);
      double whole = decoder.byOrder(list, 0, Double.POSITIVE_INFINITY);
      decoder.fix(list[0]);
      assertEquals(whole, decoder.byOrder(list, 1, Double.POSITIVE_INFINITY), 1e-6);
      walk.judge(decoder.decisions());
      assertEquals(walk.list.placings.cost(), whole, 1e-6);
    }
  }

  @Test
  void theGraphsLongestPathIsTheMakespanAfterAnyMove() {
    int[] outcomes = new int[2];
    for (int seed = 0; seed < 80; seed++) {
      Problem problem = Models.problem(new TinyStages(seed, "makespan", false).text());
      if (TabuSearch.suits(problem)) {
        ShopTables tables = new ShopTables(problem);
        DisjunctiveGraph graph = new DisjunctiveGraph(tables);
        graph.load(start(tables));
        Random random = new Random(seed);
        for (int round = 0; round < 200; round++) {
          int job = random.nextInt(tables.jobs);
          int node = random.nextInt(tables.jobs + tables.machines);
          if (node != job && problem.canRun(graph.rows.machineOf[node], job)) {
            outcomes[graph.move(job, node) ? 1 : 0]++;
            Schedule schedule = Timetable.decode(problem, graph.decisions());
            assertEquals(List.of(), schedule.breaches());
            assertEquals(schedule.makespan(), graph.length);
            assertEquals(
                graph.length,
                IntStream.range(0, tables.jobs)
                    .mapToLong(each -> graph.ends[each] - graph.runs[each] + graph.tails[each])
                    .max()
                    .orElse(0));
          }
        }
      }
    }
    assertTrue(outcomes[0] > 50 && outcomes[1] > 500, Arrays.toString(outcomes));
  }

  @Test
  void aTourIsTheBestThatPrecedenceAllows() {
    int jobs = 9;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      StringBuilder text =
          new StringBuilder("machines M jobs J1..J9 job J1..J9 { time 1 } minimize setups\n");
      for (int job = 3; job <= jobs; job += 1 + random.nextInt(2)) {
        text.append("job J" + job + " { after J" + random.nextInt(1, job) + " }\n");
      }
      text.append("setup {\n");
      IntStream.rangeClosed(1, jobs)
          .forEach(
              row ->
                  text.append(
                      "J"
                          + row
                          + ": "
                          + random
                              .ints(jobs, 0, 50)
                              .mapToObj(String::valueOf)
                              .collect(Collectors.joining(" "))
                          + "\n"));
      Problem problem = Models.problem(text + "}");

      ShopTables tables = new ShopTables(problem);
      Run run = new Run(problem, "test", Models.counted(2_000, 1, 1));
      ListWalk walk = new ListWalk(tables, run.tuning(), start(tables), new Rng(seed, 0));
      new TourAnnealer(
              run,
              new TourTables(TourShop.of(tables).orElseThrow(), run.tuning()),
              walk,
              new Rng(seed, 0))
          .cool(start(tables), Cooling.between(2, 0.2), Budget.share(run, 1));
      assertEquals(cheapestRest(problem, Problem.START, 0), run.best(), text.toString());
    }
  }

  private static long cheapestRest(Problem problem, int last, int placed) {
    return IntStream.range(0, problem.jobs())
        .filter(
            job ->
                (placed >> job & 1) == 0
                    && Arrays.stream(problem.ties().after()[job])
                        .allMatch(before -> (placed >> before & 1) == 1))
        .mapToLong(
            job -> problem.setup(0, last, job) + cheapestRest(problem, job, placed | 1 << job))
        .min()
        .orElse(0);
  }

  @Test
  void theOrdersStayApartWhereOneLastJobWaitsForThemAll() {
    String last =
        IntStream.rangeClosed(1, 20)
            .mapToObj(order -> "J" + 3 * order)
            .collect(Collectors.joining(", "));
    String text =
        new StagedPlant(1, 20, 3, 2, StagedPlant.Shape.FLOW, 1, "makespan")
            .text()
            .replaceAll("(?s)processing.*?}", "");
    ShopTables tables =
        new ShopTables(
            Models.problem(
                text + "job J1..J60 { time 5 }  job Ship { time 1 family F1 after " + last + " }"));
    assertEquals(
        Map.of(3, 20L, 1, 1L),
        Arrays.stream(tables.orders)
            .collect(Collectors.groupingBy(steps -> steps.length, Collectors.counting())));
  }

  @Test
  void theOrderDecoderKeepsLongestWaitsAndCrewsHours() {
    for (int seed = 0; seed < 12; seed++) {
      StagedPlant.Shape shape = StagedPlant.Shape.values()[seed % 3];
      Problem problem =
          Models.problem(
              new StagedPlant(seed, 20, 3, 2, shape, 1, "completion")
                  .textWithCrews(shape == StagedPlant.Shape.ASSEMBLY ? 240 : 60 * (seed % 4)));
      ShopTables tables = new ShopTables(problem);
      Costs costs = new Costs(problem, tables.scales);
      costs.reset(1);
      costs.add(Goal.COMPLETION, tables.scales.of(Goal.COMPLETION), 0);
      OrderDecoder decoder = new OrderDecoder(tables, costs);
      int[] list = new OrderRules(tables, 100, new Rng(seed, 0)).draw();
      decoder.clear();
      decoder.fix(list[0]);
      double cost = decoder.byOrder(list, 1, Double.POSITIVE_INFINITY);

      Schedule schedule = Timetable.decode(problem, decoder.decisions());

      assertEquals(List.of(), schedule.breaches(), "seed " + seed);
      assertEquals(schedule.value(Goal.COMPLETION), cost, 1e-3, "seed " + seed);
    }
  }

  @Test
  void aTourOfOrdersThatMayNotWaitIsTheBestPermutation() {
    for (int seed = 0; seed < 10; seed++) {
      StringBuilder text =
          new StringBuilder(
              new StagedPlant(seed, 6, 3, 1, StagedPlant.Shape.FLOW, 1, "makespan").text());
      IntStream.rangeClosed(1, 18)
          .filter(job -> job % 3 != 1)
          .forEach(
              job ->
                  text.append(
                      "job J" + job + " { lag " + job % 4 + " max_lag " + job % 4 + " }\n"));
      Problem problem = Models.problem(text.toString());
      ShopTables tables = new ShopTables(problem);
      Run run = new Run(problem, "test", Models.counted(1_000, 1, 1));
      ListWalk walk = new ListWalk(tables, run.tuning(), start(tables), new Rng(seed, 0));

      new TourAnnealer(
              run,
              new TourTables(TourShop.of(tables).orElseThrow(), run.tuning()),
              walk,
              new Rng(seed, 0))
          .cool(start(tables), Cooling.between(2, 0.2), Budget.share(run, 1));

      assertEquals(leastMakespan(problem, new int[0]), run.best(), text.toString());
    }
  }

  /** Of the orders of three steps, where some come first. */
  private static long leastMakespan(Problem problem, int[] firsts) {
    if (3 * firsts.length == problem.jobs()) {
      return Timetable.decode(
              problem,
              IntStream.range(0, 3)
                  .mapToObj(
                      stage -> Arrays.stream(firsts).map(order -> 3 * order + stage).toArray())
                  .toArray(int[][]::new))
          .makespan();
    }
    return IntStream.range(0, problem.jobs() / 3)
        .filter(order -> Arrays.stream(firsts).noneMatch(first -> first == order))
        .mapToLong(
            order -> leastMakespan(problem, Sequences.inserted(firsts, firsts.length, order)))
        .min()
        .orElseThrow();
  }
}
