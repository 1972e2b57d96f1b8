package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.WeightedSumExpression;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.rmsched.solver.makespan.bound.ArcSet;
import org.rmsched.solver.mip.Successions;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;

/**
 * A circuit per machine, through a depot and the jobs that it runs; a job that runs elsewhere loops
 * on itself. A machine's load is the sum of its arcs' setup and processing times.
 */
final class Circuits {
  /**
   * All arcs share this. With objects of their own, millions of arcs make collections so long that
   * the run passes its limit.
   */
  private static final IntegerVariableProto BINARY =
      IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();

  final CpModel model = new CpModel();

  /** By machine. */
  final List<List<Successions.Arc>> arcs = new ArrayList<>();

  /** By machine, and there by job. */
  final List<Map<Integer, BoolVar>> runs = new ArrayList<>();

  final List<LinearExpr> loads = new ArrayList<>();

  private final Problem problem;

  private Circuits(Problem problem) {
    this.problem = problem;
  }

  /** The circuits, unless the budget ends first. No arc that costs more than the most is made. */
  static Optional<Circuits> of(Problem problem, ArcSet allowed, long most, Budget budget) {
    Circuits circuits = new Circuits(problem);
    for (int machine = 0; machine < problem.machines(); machine++) {
      if (!circuits.addMachine(machine, allowed, most, budget)) {
        return Optional.empty();
      }
    }
    for (int index = 0; index < problem.jobs(); index++) {
      int job = index;
      circuits.model.addExactlyOne(
          circuits.runs.stream()
              .filter(ofMachine -> ofMachine.containsKey(job))
              .map(ofMachine -> ofMachine.get(job))
              .toArray(Literal[]::new));
    }
    return Optional.of(circuits);
  }

  int[][] sequences(IntToLongFunction values) {
    return Successions.sequences(arcs, values);
  }

  private boolean addMachine(int machine, ArcSet allowed, long most, Budget budget) {
    int[] jobs = allowed.jobs(machine);
    arcs.add(new ArrayList<>());
    runs.add(new LinkedHashMap<>());
    CircuitConstraint circuit = model.addCircuit();
    LinearExprBuilder load = LinearExpr.newBuilder();
    BoolVar idle = model.newBoolVar("");
    circuit.addArc(0, 0, idle);
    for (int to = 1; to <= jobs.length; to++) {
      int after = jobs[to - 1];
      BoolVar here = model.newBoolVar("");
      runs.get(machine).put(after, here);
      circuit.addArc(to, to, here.not());
      circuit.addArc(to, 0, model.newBoolVar(""));
      // Or the jobs could form a circuit without the depot.
      model.addImplication(idle, here.not());
      load.addTerm(here, problem.processing(machine, after));
      for (int from = 0; from <= jobs.length; from++) {
        int before = from == 0 ? Problem.START : jobs[from - 1];
        long cost = problem.cost(machine, before, after);
        if (cost != Problem.FORBIDDEN && cost <= most && allowed.has(machine, before, after)) {
          int follows = model.getBuilder().addVariables(BINARY).getVariablesCount() - 1;
          circuit.getBuilder().getCircuitBuilder().addTails(from).addHeads(to).addLiterals(follows);
          arcs.get(machine).add(new Successions.Arc(before, after, follows));
        }
      }
      if (!budget.spend(100L * jobs.length)) {
        return false;
      }
    }
    loads.add(load.add(setups(machine)).build());
    return true;
  }

  private LinearExpr setups(int machine) {
    List<Successions.Arc> own = arcs.get(machine);
    return new WeightedSumExpression(
        own.stream().mapToInt(Successions.Arc::variable).toArray(),
        own.stream().mapToLong(arc -> problem.setup(machine, arc.before(), arc.after())).toArray(),
        0);
  }
}
