package org.rmsched.api.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Evaluator;
import org.rmsched.solver.schedule.Schedule;

/** Collects a schedule that names its machines and jobs, as one from a file does. */
final class NamedSequences {
  private final Problem problem;
  private final Map<String, Integer> machines;
  private final Map<String, Integer> jobs;
  private final List<List<Integer>> sequences = new ArrayList<>();
  private int unknown;

  NamedSequences(Problem problem) {
    this.problem = problem;
    machines = index(problem.machines(), problem::machineName);
    jobs = index(problem.jobs(), problem::jobName);
    machines.keySet().forEach(name -> sequences.add(new ArrayList<>()));
  }

  private static Map<String, Integer> index(int count, IntFunction<String> name) {
    Map<String, Integer> index = new LinkedHashMap<>();
    IntStream.range(0, count).forEach(number -> index.put(name.apply(number), number));
    return index;
  }

  /** The machine's number; -1, with an error, if there is none of this name. */
  int machine(String name, Consumer<String> error) {
    return find(machines, "machine", name, error);
  }

  /** Puts a job last on a machine, which may be -1. */
  void append(int machine, String name, Consumer<String> error) {
    int job = find(jobs, "job", name, error);
    if (machine >= 0 && job >= 0) {
      sequences.get(machine).add(job);
    }
  }

  private int find(Map<String, Integer> index, String noun, String name, Consumer<String> error) {
    int number = index.getOrDefault(Chars.normalize(name), -1);
    if (number < 0 && unknown++ < Findings.MOST) {
      // A spreadsheet drops the spaces around a name, and may change its case.
      List<String> alike =
          index.keySet().stream().filter(known -> known.strip().equalsIgnoreCase(name)).toList();
      if (alike.size() == 1) {
        unknown--;
        return index.get(alike.get(0));
      }
      error.accept(
          "The model has no "
              + noun
              + " "
              + Words.quote(name)
              + "."
              + Words.didYouMean(Words.nearest(name, index.keySet())));
    }
    return number;
  }

  Schedule build() {
    return Evaluator.evaluate(
        problem,
        sequences.stream()
            .map(row -> row.stream().mapToInt(job -> job).toArray())
            .toArray(int[][]::new));
  }
}
