package org.rmsched.solver.timed.tied;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.PlantedShop;
import org.rmsched.testing.StagedPlant;
import org.rmsched.testing.TiedPlant;

class ActivityListTest {
  /** The shops after these have crews with hours and longest waits. */
  private static final int PLAIN_SHOPS = 36;

  private static final int SHOPS = 60;

  private static Problem problem(int seed) {
    StagedPlant.Shape[] shapes = StagedPlant.Shape.values();
    boolean hasCrews = seed >= PLAIN_SHOPS;
    StagedPlant staged =
        new StagedPlant(seed, 15, 3, 2, shapes[seed / 3 % shapes.length], 1.2, "tardiness");
    return Models.problem(
        switch (seed % 3) {
          case 0 -> new TiedPlant(seed, hasCrews).text();
          case 1 -> new PlantedShop(seed, 40, 30, hasCrews).text();
          default -> hasCrews ? staged.textWithCrews(seed % 4 * 60) : staged.text();
        });
  }

  private static ListWalk walk(ShopTables tables, Tuning tuning, int seed) {
    Problem problem = tables.problem;
    ListWalk walk =
        new ListWalk(
            tables,
            tuning,
            tables.listOf(Timetable.decode(problem, Dispatch.earliestDueDate(problem))),
            new Rng(seed, 0));
    walk.costs.reset(10);
    walk.costs.add(Goal.TARDINESS, 1, 0);
    walk.costs.add(Goal.SETUPS, 1, 0);
    walk.costs.add(Goal.MOVES, 0.2, 0);
    walk.reprice();
    return walk;
  }

  /**
   * The timetable gives fixed jobs their resources first, and holds jobs back by itself, so it is
   * asked without those rules.
   */
  private static long[] endsByTimetable(ShopTables tables, Decisions decisions) {
    Problem problem = tables.problem;
    Problem loose =
        problem.with(
            problem
                .ties()
                .keeping(resource -> true, job -> true, job -> false)
                .withPins(Ties.none(tables.machines, tables.jobs).fixedStarts(), 0));
    long[] holds =
        IntStream.range(0, tables.jobs)
            .mapToLong(job -> Math.max(problem.ties().notBefore(job), decisions.hold(job)))
            .toArray();
    return Timetable.decode(loose, decisions.withHolds(holds)).byJob(problem, Slot::end);
  }

  private static void assertEachLongWaitIsAMiss(ShopTables tables, Placings placings) {
    for (int job = 0; job < tables.jobs; job++) {
      for (int before : tables.after[job]) {
        assertTrue(
            placings.start(job) - placings.ends[before] <= tables.maxLags[job]
                || placings.miss(job) > 0);
      }
    }
  }

  @Test
  void eachMovesTimesAndChangeEqualAFullRecomputation() {
    Map<ListMoves.Kind, Integer> kept = new EnumMap<>(ListMoves.Kind.class);
    for (int seed = 0; seed < SHOPS; seed++) {
      ShopTables tables =
          new ShopTables(seed % 4 == 1 ? Models.fromMostOfAPlan(problem(seed)) : problem(seed));
      Tuning tuning = Tuning.parse("");
      ActivityList list = walk(tables, tuning, seed).list;
      Rng random = new Rng(seed, 1);
      ListMoves moves = new ListMoves(tables, list, Stride.usual(tables, tuning), random);
      List<ListMoves.Kind> kinds = moves.kinds();
      for (int round = 0; round < 500; round++) {
        double before = list.placings.cost();
        ListMoves.Kind kind = kinds.get(random.below(kinds.size()));
        boolean isKept = moves.attempt(kind, random.below(tables.jobs), round % 2 * 20);
        kept.merge(kind, isKept ? 1 : 0, Integer::sum);
        assertEquals(isKept ? list.change : 0, list.placings.cost() - before, 1e-6, "seed " + seed);
        assertArrayEquals(
            endsByTimetable(tables, list.decisions()), list.placings.ends, "seed " + seed);
        assertEachLongWaitIsAMiss(tables, list.placings);
        list.lineup.ifPresent(
            lineup ->
                assertArrayEquals(
                    lineup.moved(list.decisions().sequences(tables.problem)).sorted().toArray(),
                    IntStream.range(0, tables.jobs)
                        .filter(job -> list.placings.isMoved[job])
                        .toArray()));
        list.updateSlopes(0);
      }
    }
    Arrays.stream(ListMoves.Kind.values())
        .forEach(kind -> assertTrue(kept.getOrDefault(kind, 0) > 20, kept.toString()));
  }

  @Test
  void theSlopesGiveUpNoMoveThatPays() {
    int paying = 0;
    for (int seed = 2; seed < 20; seed += 3) {
      ShopTables tables = new ShopTables(problem(seed));
      Tuning tuning = Tuning.parse("");
      ActivityList list = walk(tables, tuning, seed).list;
      for (int round = 0; round < 600; round++) {
        Decisions start = list.decisions();
        ListMoves.Kind kind = ListMoves.Kind.values()[round % ListMoves.Kind.values().length];
        int job = round % tables.jobs;
        boolean pays =
            new ListMoves(tables, list, Stride.usual(tables, tuning), new Rng(round, 0))
                    .attempt(kind, job, Double.POSITIVE_INFINITY)
                && list.change < -1e-6;
        list.load(start);
        assertEquals(
            pays,
            new ListMoves(tables, list, Stride.usual(tables, tuning), new Rng(round, 0))
                .attempt(kind, job, -1e-6));
        list.load(list.decisions());
        paying += pays ? 1 : 0;
      }
    }
    assertTrue(paying > 100, paying + " paid");
  }

  @Test
  void aSweepWithANearHorizonEndsWithTheTrueTimes() {
    Tuning tuning = Tuning.parse("list_lookahead=1,list_lookahead_with_resources=1");
    for (int seed = PLAIN_SHOPS - 18; seed < SHOPS; seed++) {
      ShopTables tables = new ShopTables(problem(seed));
      ListWalk walk = walk(tables, tuning, seed);
      Run run = new Run(tables.problem, "test", Models.counted(10_000, 1, 1));
      for (int sweep = 0; sweep < 5; sweep++) {
        walk.sweep(1, Budget.share(run, 1));
        assertArrayEquals(
            endsByTimetable(tables, walk.list.decisions()),
            walk.list.placings.ends,
            "seed " + seed);
        assertEachLongWaitIsAMiss(tables, walk.list.placings);
      }
    }
  }
}
