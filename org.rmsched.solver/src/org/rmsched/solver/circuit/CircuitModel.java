package org.rmsched.solver.circuit;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.rmsched.solver.bound.ArcSet;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.mip.Successions;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.natives.CpSat;

/**
 * A circuit per machine, through a depot and the jobs that it runs; a job that runs elsewhere loops
 * on itself. A machine's load is the sum of its arcs' setup and processing times.
 */
public final class CircuitModel {

  private final Problem problem;
  private final CpModel model = new CpModel();
  private final List<List<Literal>> machinesOfJob = new ArrayList<>();
  private final List<List<Successions.Arc>> arcs = new ArrayList<>();

  private CircuitModel(Problem problem) {
    this.problem = problem;
    IntStream.range(0, problem.jobs()).forEach(job -> machinesOfJob.add(new ArrayList<>()));
  }

  /** The size of the whole model. */
  public static double arcs(Problem problem) {
    return IntStream.range(0, problem.machines())
        .mapToDouble(machine -> Math.pow(problem.jobsFor(machine).length + 1.0, 2))
        .sum();
  }

  /**
   * Looks for schedules that end by the horizon, and gives the run what it finds and proves.
   *
   * @param allowed must keep every arc of every such schedule
   */
  public static void solve(Run run, long horizon, ArcSet allowed, int threads, Budget budget) {
    CircuitModel circuits = new CircuitModel(run.problem());
    IntVar makespan = circuits.model.newIntVar(Math.min(run.bound(), horizon), horizon, "");
    for (int machine = 0; machine < run.problem().machines(); machine++) {
      if (!circuits.addMachine(machine, makespan, horizon, allowed, budget)) {
        return;
      }
    }
    circuits.machinesOfJob.forEach(circuits.model::addExactlyOne);
    CpSat.minimize(
        run,
        circuits.model,
        makespan,
        threads,
        budget,
        new CpSat.Listener() {
          @Override
          public void solution(IntToLongFunction values) {
            run.offer(Successions.sequences(circuits.arcs, values));
          }

          @Override
          public void bound(long bound) {
            // The model knows nothing of schedules past its horizon.
            run.raiseBound(
                bound > horizon && run.best() != Run.NONE
                    ? Math.min(run.best(), horizon + 1)
                    : bound);
          }
        });
  }

  private boolean addMachine(
      int machine, IntVar makespan, long horizon, ArcSet allowed, Budget budget) {
    int[] jobs = allowed.jobs(machine);
    List<Successions.Arc> successions = new ArrayList<>();
    arcs.add(successions);
    if (jobs.length == 0) {
      return true;
    }
    CircuitConstraint circuit = model.addCircuit();
    LinearExprBuilder load = LinearExpr.newBuilder();
    BoolVar idle = model.newBoolVar("");
    circuit.addArc(0, 0, idle);
    for (int to = 1; to <= jobs.length; to++) {
      int after = jobs[to - 1];
      BoolVar runs = model.newBoolVar("");
      machinesOfJob.get(after).add(runs);
      circuit.addArc(to, to, runs.not());
      circuit.addArc(to, 0, model.newBoolVar(""));
      // Or the jobs could form a circuit without the depot.
      model.addImplication(idle, runs.not());
      load.addTerm(runs, problem.processing(machine, after));
      for (int from = 0; from <= jobs.length; from++) {
        int before = from == 0 ? Problem.START : jobs[from - 1];
        long cost = problem.cost(machine, before, after);
        if (cost != Problem.FORBIDDEN && cost <= horizon && allowed.has(machine, before, after)) {
          BoolVar follows = model.newBoolVar("");
          circuit.addArc(from, to, follows);
          load.addTerm(follows, problem.setup(machine, before, after));
          successions.add(new Successions.Arc(before, after, follows.getIndex()));
        }
      }
      if (!budget.spend(100L * jobs.length)) {
        return false;
      }
    }
    model.addLessOrEqual(load, makespan);
    return true;
  }
}
