package org.rmsched.solver.thesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.mip.LinearModel;
import org.rmsched.solver.mip.MipMethod;
import org.rmsched.solver.mip.Successions;
import org.rmsched.solver.problem.Problem;

/**
 * The thesis's second model (section 2.1.3): start times, assignment binaries, big-M disjunctions
 * and immediate-predecessor binaries. Corrected: the makespan is the latest end, no job precedes
 * itself, a binary says which job is first, and big-M comes from a known schedule.
 */
public final class TimeMethod extends MipMethod {
  @Override
  public String name() {
    return "time";
  }

  @Override
  public String description() {
    return "the thesis's MIP with start times and big-M disjunctions";
  }

  @Override
  protected Optional<int[][]> start(Problem problem) {
    return LptMethod.dispatch(problem);
  }

  @Override
  protected double terms(Problem problem, long horizon) {
    return 11
        * IntStream.range(0, problem.machines())
            .mapToDouble(machine -> Math.pow(problem.jobsFor(machine).length, 2))
            .sum();
  }

  @Override
  protected Decoder formulate(Problem problem, long horizon, LinearModel model) {
    Formulation formulation = new Formulation(problem, horizon, model);
    formulation.ends();
    formulation.disjunctions();
    List<List<Successions.Arc>> arcs =
        IntStream.range(0, problem.machines()).mapToObj(formulation::predecessors).toList();
    return values -> Successions.sequences(arcs, values);
  }

  private static final class Formulation {
    private final Problem problem;
    private final long horizon;
    private final LinearModel model;
    private final int[][] assigned;
    private final int[] start;
    private final Map<Integer, Integer> ranks = new HashMap<>();

    Formulation(Problem problem, long horizon, LinearModel model) {
      this.problem = problem;
      this.horizon = horizon;
      this.model = model;
      assigned = AssignmentMethod.assignmentRows(problem, model);
      start =
          IntStream.range(0, problem.jobs())
              .map(job -> model.add(LinearModel.Type.TIME, horizon, "t", job))
              .toArray();
    }

    void ends() {
      for (int job = 0; job < problem.jobs(); job++) {
        LinearModel.Sum end =
            model.row("finish", job).plus(1, start[job]).plus(-1, LinearModel.MAKESPAN);
        for (int machine = 0; machine < problem.machines(); machine++) {
          end.plus(problem.processing(machine, job), assigned[machine][job]);
        }
        end.atMost(0);
      }
    }

    /** Of two jobs on one machine, one ends before the other starts: the first if w is 1. */
    void disjunctions() {
      for (int one = 0; one < problem.jobs(); one++) {
        for (int other = one + 1; other < problem.jobs(); other++) {
          int order = -1;
          for (int machine = 0; machine < problem.machines(); machine++) {
            if (problem.canRun(machine, one) && problem.canRun(machine, other)) {
              order = order < 0 ? model.binary("w", one, other) : order;
              apart(machine, one, other, order, true);
              apart(machine, other, one, order, false);
            }
          }
        }
      }
    }

    private void apart(int machine, int first, int second, int order, boolean whenSet) {
      long run = problem.processing(machine, first);
      long big = horizon + run;
      model
          .row("apart", machine, first, second)
          .plus(1, start[first])
          .plus(-1, start[second])
          .plus(whenSet ? big : -big, order)
          .plus(big, assigned[machine][first])
          .plus(big, assigned[machine][second])
          .atMost((whenSet ? 3 : 2) * big - run);
    }

    /** Each job on the machine has one predecessor or is first, and has a successor at most. */
    List<Successions.Arc> predecessors(int machine) {
      int[] jobs = problem.jobsFor(machine);
      List<Successions.Arc> arcs = new ArrayList<>();
      LinearModel.Sum load = model.row("load", machine).plus(-1, LinearModel.MAKESPAN);
      Map<Integer, LinearModel.Sum> entries = new LinkedHashMap<>();
      Arrays.stream(jobs)
          .forEach(
              job ->
                  entries.put(
                      job, model.row("into", machine, job).plus(-1, assigned[machine][job])));
      for (int before :
          IntStream.concat(IntStream.of(Problem.START), Arrays.stream(jobs)).toArray()) {
        boolean first = before == Problem.START;
        LinearModel.Sum exits =
            model.row("out", machine, before).plus(-1, first ? -1 : assigned[machine][before]);
        entries.forEach(
            (after, entry) -> {
              long cost = problem.cost(machine, before, after);
              if (cost != Problem.FORBIDDEN) {
                int follows = model.binary("y", machine, before, after);
                arcs.add(new Successions.Arc(before, after, follows));
                load.plus(cost, follows);
                entry.plus(1, follows);
                exits.plus(1, follows);
                link(machine, before, after, follows);
              }
            });
        exits.atMost(first ? 1 : 0);
      }
      entries.values().forEach(entry -> entry.equalTo(0));
      load.atMost(0);
      return arcs;
    }

    private void link(int machine, int before, int after, int follows) {
      long setup = problem.setup(machine, before, after);
      LinearModel.Sum next = model.row("next", machine, before, after).plus(1, start[after]);
      if (before == Problem.START) {
        next.plus(-setup, follows).atLeast(0);
        return;
      }
      long lag = problem.processing(machine, before) + setup;
      next.plus(-1, start[before]).plus(-horizon - lag, follows).atLeast(-horizon);
      if (lag == 0) {
        // Times cannot rule out a cycle that takes no time, so ranks do.
        model
            .row("rank", machine, before, after)
            .plus(1, rank(after))
            .plus(-1, rank(before))
            .plus(-problem.jobs(), follows)
            .atLeast(1L - problem.jobs());
      }
    }

    private int rank(int job) {
      return ranks.computeIfAbsent(
          job, key -> model.add(LinearModel.Type.RANK, problem.jobs() - 1L, "r", job));
    }
  }
}
