package org.rmsched.solver.timed.cpsat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.solver.makespan.bound.ArcSet;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * Large neighbourhood search with CP-SAT. The jobs that start in a window of time may change their
 * machines and places. All others keep theirs, but any job may change its time. The window grows
 * while CP-SAT finishes, and shrinks while it does not.
 */
public final class WindowSolver {
  /** Above so many jobs, a model takes too long to load. */
  private static final int MOST_JOBS = 300;

  private static final double FIRST_JOBS = 12;
  private static final double FEWEST_JOBS = 4;
  private static final double GROWTH = 1.2;

  /** For one window. */
  private static final double SECONDS = 0.4;

  /** A schedule may end this much later than the one that it is to beat. */
  private static final double SLACK = 1.2;

  private WindowSolver() {}

  public static boolean suits(Problem problem) {
    return problem.jobs() <= MOST_JOBS;
  }

  /**
   * Tries to better the run's schedule, for the first goal that is not proven, until the budget
   * ends.
   */
  public static void improve(Run run, Budget budget) {
    Problem problem = run.problem();
    Rng random = new Rng(run.limits().seed(), -2);
    double width = FIRST_JOBS;
    while (budget.isLeft() && !run.isProven() && run.schedule().isPresent()) {
      Schedule schedule = run.schedule().orElseThrow();
      List<Slot> byStart =
          schedule.slots().stream().sorted(Comparator.comparingLong(Slot::start)).toList();
      int size = (int) Math.min(problem.jobs(), width);
      BitSet free = new BitSet();
      byStart.stream()
          .skip(random.below(problem.jobs() - size + 1))
          .limit(size)
          .forEach(slot -> free.set(slot.job()));
      int goal =
          (int) IntStream.range(0, problem.goals().size() - 1).takeWhile(run::isProven).count();
      Budget part = budget.evenPart(SECONDS);
      TimedModel.improve(
          run,
          goal,
          new Window(problem, schedule, free),
          (long) (SLACK * schedule.makespan()),
          part);
      width =
          part.isLeft()
              ? Math.min(problem.jobs(), width * GROWTH)
              : Math.max(FEWEST_JOBS, width / GROWTH);
    }
  }

  /**
   * The arcs of the schedules that differ from one only in some jobs, which follow each other in
   * time.
   */
  private static final class Window implements ArcSet {
    private final Problem problem;
    private final BitSet free;
    private final int[] machineOf;

    /** By job that is not free: the one before it among those. */
    private final int[] before;

    /**
     * By machine: the last such job before the window, and the first after it; or {@link
     * Problem#START}.
     */
    private final int[] entries;

    private final int[] exits;

    Window(Problem problem, Schedule schedule, BitSet free) {
      this.problem = problem;
      this.free = free;
      machineOf = new int[problem.jobs()];
      before = new int[problem.jobs()];
      entries = new int[problem.machines()];
      exits = new int[entries.length];
      long opens =
          schedule.slots().stream()
              .filter(slot -> free.get(slot.job()))
              .mapToLong(Slot::start)
              .min()
              .orElse(0);
      for (int machine = 0; machine < entries.length; machine++) {
        int last = Problem.START;
        entries[machine] = Problem.START;
        exits[machine] = Problem.START;
        for (Slot slot :
            schedule.on(machine).stream().filter(each -> !free.get(each.job())).toList()) {
          machineOf[slot.job()] = machine;
          before[slot.job()] = last;
          last = slot.job();
          entries[machine] = slot.start() < opens ? last : entries[machine];
          exits[machine] =
              slot.start() >= opens && exits[machine] == Problem.START ? last : exits[machine];
        }
      }
    }

    @Override
    public int[] jobs(int machine) {
      return Arrays.stream(problem.jobsFor(machine))
          .filter(job -> free.get(job) || machineOf[job] == machine)
          .toArray();
    }

    @Override
    public boolean has(int machine, int first, int next) {
      boolean firstIsFree = first != Problem.START && free.get(first);
      if (free.get(next)) {
        return firstIsFree || first == entries[machine];
      }
      return firstIsFree ? next == exits[machine] : first == before[next];
    }
  }
}
