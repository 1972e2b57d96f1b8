package org.rmsched.solver.thesis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.mip.LinearModel;
import org.rmsched.solver.mip.MipMethod;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Run;

/**
 * The thesis's basic model (section 2.1.1), Rm || Cmax: a binary per machine and job. It leaves
 * setups out, so its optimum is a lower bound. Its assignment is then sequenced with the real
 * setups.
 */
public final class AssignmentMethod extends MipMethod {
  @Override
  public String name() {
    return "assignment";
  }

  @Override
  public String description() {
    return "the thesis's MIP without setups: a lower bound, and its assignment sequenced";
  }

  @Override
  protected double terms(Problem problem, long horizon) {
    return 2.0 * problem.machines() * problem.jobs();
  }

  @Override
  protected Optional<int[][]> start(Problem problem) {
    return LptMethod.dispatch(problem);
  }

  @Override
  protected boolean answersWithStart() {
    return false;
  }

  @Override
  public void solve(Run run) {
    super.solve(run);
    if (run.schedule().isEmpty() && !run.isOver()) {
      run.note(
          "The method assignment leaves forbidden successions out, and found no order for its jobs. The method auto can plan around them.");
    }
  }

  @Override
  protected Decoder formulate(Problem problem, long horizon, LinearModel model) {
    int[][] assigned = assignmentRows(problem, model);
    for (int machine = 0; machine < problem.machines(); machine++) {
      LinearModel.Sum load = model.row("load", machine).plus(-1, LinearModel.MAKESPAN);
      for (int job : problem.jobsFor(machine)) {
        load.plus(problem.processing(machine, job), assigned[machine][job]);
      }
      load.atMost(0);
    }
    return values ->
        IntStream.range(0, problem.machines())
            .mapToObj(
                machine ->
                    Sequencer.order(
                        problem,
                        machine,
                        Arrays.stream(problem.jobsFor(machine))
                            .filter(job -> values.applyAsLong(assigned[machine][job]) == 1)
                            .toArray()))
            .toArray(int[][]::new);
  }

  /** Adds x[machine][job], which is -1 where the job cannot run, and gives each job one machine. */
  static int[][] assignmentRows(Problem problem, LinearModel model) {
    int[][] assigned = new int[problem.machines()][problem.jobs()];
    for (int job = 0; job < problem.jobs(); job++) {
      LinearModel.Sum once = model.row("once", job);
      for (int machine = 0; machine < problem.machines(); machine++) {
        assigned[machine][job] =
            problem.canRun(machine, job) ? model.binary("x", machine, job) : -1;
        once.plus(1, assigned[machine][job]);
      }
      once.equalTo(1);
    }
    return assigned;
  }
}
