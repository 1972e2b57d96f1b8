package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.makespan.bound.ArcSet;
import org.rmsched.solver.mip.Successions;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;

/**
 * A model's choice of machines, with a literal for each job on each machine that can run it. Where
 * setups count, the machines also have {@link Circuits}.
 *
 * @param runs by machine, and there by job
 * @param loads by machine, its setup and processing times
 * @param arcs by machine. There are none if the times alone say what follows what
 */
record Assignments(
    CpModel model,
    List<Map<Integer, BoolVar>> runs,
    List<LinearExpr> loads,
    List<List<Successions.Arc>> arcs) {
  /**
   * Whether a problem's machines need no circuits. A job that takes no time is left out of an
   * interval model, and could then fall inside another.
   */
  static boolean needNoArcs(Problem problem) {
    return !problem.hasSetups()
        && Collections.disjoint(problem.features(), Feature.LINEUP)
        && IntStream.range(0, problem.jobs()).allMatch(job -> problem.shortestRun(job) > 0);
  }

  /** Those of a problem, unless the budget ends first. */
  static Optional<Assignments> of(Problem problem, Budget budget) {
    return needNoArcs(problem)
        ? Optional.of(withoutArcs(problem))
        : Circuits.of(problem, ArcSet.all(problem), Long.MAX_VALUE, budget)
            .map(
                circuits ->
                    new Assignments(circuits.model, circuits.runs, circuits.loads, circuits.arcs));
  }

  private static Assignments withoutArcs(Problem problem) {
    CpModel model = new CpModel();
    List<Map<Integer, BoolVar>> runs =
        Stream.<Map<Integer, BoolVar>>generate(LinkedHashMap::new)
            .limit(problem.machines())
            .toList();
    List<LinearExprBuilder> loads =
        Stream.generate(LinearExpr::newBuilder).limit(problem.machines()).toList();
    for (int job = 0; job < problem.jobs(); job++) {
      List<Literal> choices = new ArrayList<>();
      for (int machine : problem.machinesFor(job).toArray()) {
        BoolVar here = model.newBoolVar("");
        runs.get(machine).put(job, here);
        loads.get(machine).addTerm(here, problem.processing(machine, job));
        choices.add(here);
      }
      model.addExactlyOne(choices);
    }
    return new Assignments(
        model,
        runs,
        loads.stream().map(LinearExprBuilder::build).toList(),
        Collections.nCopies(problem.machines(), List.of()));
  }

  /** Each machine's jobs in a solution, given when each is done. */
  int[][] sequences(IntToLongFunction values, IntVar[] dones) {
    if (arcs.stream().anyMatch(own -> !own.isEmpty())) {
      return Successions.sequences(arcs, values);
    }
    return runs.stream()
        .map(
            own ->
                own.entrySet().stream()
                    .filter(run -> values.applyAsLong(run.getValue().getIndex()) == 1)
                    .map(Map.Entry::getKey)
                    .sorted(
                        Comparator.comparingLong(job -> values.applyAsLong(dones[job].getIndex())))
                    .mapToInt(job -> job)
                    .toArray())
        .toArray(int[][]::new);
  }
}
