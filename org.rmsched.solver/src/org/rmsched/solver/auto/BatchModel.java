package org.rmsched.solver.auto;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.makespan.bound.BatchPrices;
import org.rmsched.solver.makespan.bound.Batches;
import org.rmsched.solver.natives.CpSat;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/**
 * The batch relaxation in whole numbers, for CP-SAT: each job gets a machine, which pays for the
 * batches that it visits. It has no order to choose, so it is small. Where setups do not depend on
 * the job before, or there are none, it is the problem itself.
 */
final class BatchModel {
  /** A job that a machine may get. */
  private record Option(int job, BoolVar taken) {}

  private final Run run;
  private final Problem problem;
  private final BatchPrices prices;
  private final long horizon;
  private final int[][] candidates;
  private final List<List<Literal>> places;
  private final List<List<Option>> options = new ArrayList<>();

  /** For a machine where it matters, the jobs that may come first. */
  private final List<List<Option>> firsts = new ArrayList<>();

  /** The assignments that could end by the horizon. */
  BatchModel(Run run, BatchPrices prices, long horizon) {
    this.run = run;
    this.prices = prices;
    this.horizon = horizon;
    problem = run.problem();
    candidates = new int[problem.machines()][];
    Arrays.setAll(candidates, machine -> prices.jobsWithin(machine, horizon));
    places = Stream.<List<Literal>>generate(ArrayList::new).limit(problem.jobs()).toList();
  }

  /** How many pairs of a job and a machine there are to choose from. */
  long size() {
    return Arrays.stream(candidates).mapToLong(jobs -> jobs.length).sum();
  }

  /** Gives the run what it finds and proves. CP-SAT must be loaded. */
  void solve(Budget budget) {
    CpModel model = new CpModel();
    IntVar makespan = model.newIntVar(Math.min(run.bound(), horizon), horizon, "");
    for (int machine = 0; machine < candidates.length; machine++) {
      model.addLessOrEqual(load(model, machine), makespan);
    }
    places.forEach(model::addExactlyOne);
    CpSat.minimize(
        run,
        model,
        makespan,
        1,
        budget,
        values -> run.offer(sequences(values)),
        bound -> run.raiseBoundWithin(horizon, bound));
  }

  private LinearExprBuilder load(CpModel model, int machine) {
    Batches batches = prices.batches(machine);
    LinearExprBuilder load = LinearExpr.newBuilder();
    BoolVar busy = model.newBoolVar("");
    Map<Integer, BoolVar> visits = new HashMap<>(Map.of(batches.root(), busy));
    List<Option> own = new ArrayList<>();
    for (int job : candidates[machine]) {
      BoolVar taken = model.newBoolVar("");
      own.add(new Option(job, taken));
      places.get(job).add(taken);
      load.addTerm(taken, problem.processing(machine, job) + batches.ownSetup(job));
      BoolVar inner = taken;
      for (int batch = batches.of(job); ; batch = batches.parent(batch)) {
        boolean known = visits.containsKey(batch);
        BoolVar visit = visits.computeIfAbsent(batch, key -> model.newBoolVar(""));
        model.addImplication(inner, visit);
        if (known) {
          break;
        }
        load.addTerm(visit, batches.fee(batch));
        inner = visit;
      }
    }
    options.add(own);
    firsts.add(new ArrayList<>());
    if (own.stream().anyMatch(option -> differsAsFirst(machine, option.job()))) {
      chooseFirst(model, machine, busy, load);
    }
    return load;
  }

  private boolean differsAsFirst(int machine, int job) {
    return problem.setup(machine, Problem.START, job) != prices.batches(machine).fullSetup(job);
  }

  /** A busy machine has one first job, which pays its initial setup in place of all else. */
  private void chooseFirst(CpModel model, int machine, BoolVar busy, LinearExprBuilder load) {
    List<Literal> choices = new ArrayList<>(List.of(busy.not()));
    for (Option option : options.get(machine)) {
      long initial = problem.setup(machine, Problem.START, option.job());
      if (initial != Problem.FORBIDDEN) {
        BoolVar first = model.newBoolVar("");
        model.addImplication(first, option.taken());
        load.addTerm(first, initial - prices.batches(machine).fullSetup(option.job()));
        choices.add(first);
        firsts.get(machine).add(new Option(option.job(), first));
      }
    }
    model.addExactlyOne(choices);
  }

  private int[][] sequences(IntToLongFunction values) {
    return IntStream.range(0, candidates.length)
        .mapToObj(
            machine ->
                order(
                    machine,
                    chosen(options.get(machine), values),
                    chosen(firsts.get(machine), values)))
        .toArray(int[][]::new);
  }

  private static List<Integer> chosen(List<Option> options, IntToLongFunction values) {
    return options.stream()
        .filter(option -> values.applyAsLong(option.taken().getIndex()) == 1)
        .map(Option::job)
        .toList();
  }

  /** After the first job, each batch is finished before it is left. */
  private int[] order(int machine, List<Integer> jobs, List<Integer> first) {
    Batches batches = prices.batches(machine);
    List<Integer> left = new ArrayList<>(jobs);
    int[] sequence = new int[left.size()];
    for (int position = 0; position < sequence.length; position++) {
      if (position == 0) {
        sequence[0] = (first.isEmpty() ? left : first).get(0);
      } else {
        int before = sequence[position - 1];
        sequence[position] =
            Collections.min(left, Comparator.comparingInt(job -> batches.shared(before, job)));
      }
      left.remove(Integer.valueOf(sequence[position]));
    }
    return sequence;
  }
}
