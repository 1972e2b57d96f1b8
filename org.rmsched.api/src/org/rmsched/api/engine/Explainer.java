package org.rmsched.api.engine;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.Goal;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.report.explain.Account;
import org.rmsched.report.explain.Chain;
import org.rmsched.report.explain.Subject;
import org.rmsched.solver.Methods;
import org.rmsched.solver.Solver;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;

/** Answers why an order or a job ends when it does in a plan. */
public final class Explainer {
  /** One order on its own is nearly always proven at once. This is for the rest. */
  private static final Limits ALONE_LIMITS =
      new Limits(Limits.DEFAULT_SECONDS, 1, Limits.DEFAULT_SEED, OptionalLong.empty());

  private Explainer() {}

  /**
   * Takes the plan as verify does. One that breaks rules is explained too, with a warning for each.
   *
   * @param model how to call the model in a message
   * @throws BadInput if the model or the plan lacks the name, or the plan does not fit the model
   */
  public static Account explain(
      String model, Problem problem, PlanFile plan, String name, Consumer<String> notes)
      throws BadInput {
    Subject subject = subject(model, problem, Chars.normalize(name));
    Schedule schedule = plan.schedule(problem, notes);
    long times = schedule.slots().stream().filter(slot -> slot.job() == subject.job()).count();
    if (times != 1) {
      throw BadInput.of(
          plan.label(),
          "It must have "
              + problem.jobName(subject.job())
              + " once, but has it "
              + Words.count(times, "time")
              + ".");
    }
    schedule
        .breaches()
        .forEach(
            breach -> notes.accept(Chars.printable(plan.label() + ": warning: " + breach) + "\n"));
    Result alone = Solver.solve(alone(problem, subject), Methods.DEFAULT, ALONE_LIMITS);
    return new Account(
        problem,
        subject,
        Chain.of(problem, schedule, subject, plan.intent(problem)),
        alone.objective(),
        alone.status().isProven());
  }

  private static Subject subject(String model, Problem problem, String name) throws BadInput {
    OrderBook orders = problem.labels().orders();
    int order = orders.names().indexOf(name);
    int job = order >= 0 ? orders.last(order) : problem.labels().jobs().indexOf(name);
    if (job < 0) {
      List<String> names =
          Stream.concat(orders.names().stream(), problem.labels().jobs().stream()).toList();
      throw BadInput.of(
          model,
          "The model has no order or job "
              + Words.quote(name)
              + "."
              + Words.didYouMean(Words.nearest(name, names)));
    }
    return new Subject(
        name, job, Arrays.stream(orders.steps()[orders.orderOf()[job]]).boxed().toList());
  }

  /**
   * The problem of the subject's order on its own, without deadlines. Its goal's value is the end
   * of the subject's job.
   */
  private static Problem alone(Problem problem, Subject subject) {
    int[] jobs = subject.steps().stream().mapToInt(job -> job).toArray();
    int[] machines =
        Arrays.stream(jobs).flatMap(problem::machinesFor).distinct().sorted().toArray();
    long[] dues = new long[problem.jobs()];
    Arrays.setAll(dues, job -> job == subject.job() ? 0 : Problem.NEVER);
    Orders orders =
        new Orders(
            problem.orders().families(),
            problem.orders().familyOf(),
            dues,
            LongStream.generate(() -> 1).limit(dues.length).toArray(),
            BigDecimal.ONE);
    // A job that may fit nowhere must still end before the calendars do.
    Timing timing =
        problem
            .timing()
            .withDeadlines(
                Arrays.stream(problem.timing().deadlines())
                    .map(
                        deadline ->
                            deadline == Problem.NEVER
                                ? deadline
                                : problem.timing().shifts().closing())
                    .toArray());
    return Relaxations.part(problem.with(timing), machines, jobs, orders, Goal.TARDINESS)
        .with(ties(problem.ties(), machines, subject.steps()));
  }

  private static Ties ties(Ties all, int[] machines, List<Integer> jobs) {
    UnaryOperator<long[]> picked = times -> jobs.stream().mapToLong(job -> times[job]).toArray();
    return new Ties(
        all.resources(),
        all.supplies(),
        Arrays.stream(machines)
            .mapToObj(machine -> all.machineDemands()[machine])
            .toArray(Demand[][]::new),
        jobs.stream().map(job -> all.jobDemands()[job]).toArray(Demand[][]::new),
        jobs.stream()
            .map(
                job ->
                    Arrays.stream(all.after()[job])
                        .map(jobs::indexOf)
                        .filter(own -> own >= 0)
                        .toArray())
            .toArray(int[][]::new),
        picked.apply(all.lags()),
        picked.apply(all.maxLags()),
        picked.apply(all.fixedStarts()),
        0);
  }
}
