package org.rmsched.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.report.Figures;
import org.rmsched.report.JsonReport;
import org.rmsched.report.OrderRows;
import org.rmsched.report.PlanChanges;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;

/** How a run ended, or where it stands. Times are exact, in the model's unit. */
public final class Plan {
  /** What is known. */
  public enum Status {
    /** It is proven that no schedule is better. */
    OPTIMAL,
    /** The schedule keeps every rule. */
    FEASIBLE,
    /** It is proven that there is no schedule. */
    INFEASIBLE,
    /** None was found, and none was ruled out. */
    UNKNOWN
  }

  /** A job in its place. */
  public static final class Job {
    private final Problem problem;
    private final Schedule.Slot slot;

    private Job(Problem problem, Schedule.Slot slot) {
      this.problem = problem;
      this.slot = slot;
    }

    /** As the model declares it. */
    public String name() {
      return problem.jobName(slot.job());
    }

    /** How long its setup takes, directly before its start. */
    public BigDecimal setup() {
      return plain(problem.lengths().number(slot.setup()));
    }

    /** When its processing begins. */
    public BigDecimal start() {
      return plain(problem.instants().number(slot.start()));
    }

    /** When its processing ends. */
    public BigDecimal end() {
      return plain(problem.instants().number(slot.end()));
    }

    /** When its setup begins; its start, if it has none. */
    public BigDecimal setupStart() {
      return plain(problem.instants().number(slot.setupStart()));
    }

    /** The local date and time at which its setup begins, if the model has a start. */
    public Optional<LocalDateTime> setupStartAt() {
      return problem.instants().local(slot.setupStart());
    }

    /** The same for its start. */
    public Optional<LocalDateTime> startAt() {
      return problem.instants().local(slot.start());
    }

    /** The same for its end. */
    public Optional<LocalDateTime> endAt() {
      return problem.instants().local(slot.end());
    }

    /** Its name among the steps of its order, if it is in one. */
    public Optional<String> step() {
      return Optional.of(problem.labels().orders().stepName(slot.job()))
          .filter(name -> !name.isEmpty());
    }

    /** The name of its order. A job outside any order is an order of one step. */
    public String order() {
      return problem.labels().orders().nameOf(slot.job());
    }

    /** Its shown columns and its attributes, by their headings. */
    public Map<String, String> columns() {
      Map<String, String> columns = new LinkedHashMap<>();
      problem
          .labels()
          .columns()
          .forEach(column -> columns.putIfAbsent(column.heading(), column.cells().get(slot.job())));
      return Collections.unmodifiableMap(columns);
    }

    @Override
    public String toString() {
      return name() + " " + start() + ".." + end();
    }
  }

  /** An order with its steps in their places. */
  public static final class Order {
    private final List<Job> steps;
    private final Job last;

    private Order(List<Job> steps) {
      this.steps = steps;
      last = steps.get(steps.size() - 1);
    }

    /** As the model declares it. */
    public String name() {
      return last.order();
    }

    /** From the first to the last. */
    public List<Job> steps() {
      return steps;
    }

    /** When its first step starts. */
    public BigDecimal start() {
      return steps.get(0).start();
    }

    /** When its last step ends. */
    public BigDecimal end() {
      return last.end();
    }

    /** When it should end, if it has a due date. */
    public Optional<BigDecimal> due() {
      Orders orders = last.problem.orders();
      return Optional.of(last.slot.job())
          .filter(orders::hasDue)
          .map(job -> plain(last.problem.instants().number(orders.dues()[job])));
    }

    /** By how much it ends after its due date, or 0. */
    public BigDecimal late() {
      return plain(
          last.problem
              .lengths()
              .number(last.problem.orders().tardiness(last.slot.job(), last.slot.end())));
    }

    @Override
    public String toString() {
      return name() + " " + start() + ".." + end();
    }
  }

  private final Result result;

  Plan(Result result) {
    this.result = result;
  }

  /** Without trailing zeros, and without an exponent. */
  private static BigDecimal plain(BigDecimal number) {
    return new BigDecimal(number.stripTrailingZeros().toPlainString());
  }

  /** What is known. */
  public Status status() {
    return Status.valueOf(result.status().name());
  }

  /** The first goal's value, if there is a schedule. */
  public Optional<BigDecimal> objective() {
    return result.objective().stream().mapToObj(value -> plain(result.value(value))).findAny();
  }

  /** A proven bound on the first goal, if there is one. */
  public Optional<BigDecimal> lowerBound() {
    return result.lowerBound().stream().mapToObj(bound -> plain(result.value(bound))).findAny();
  }

  /**
   * The value of any goal, such as "makespan" or "late_jobs", if there is a schedule.
   *
   * @throws IllegalArgumentException if there is no goal of this name
   */
  public Optional<BigDecimal> measure(String goal) {
    Goal named = Goal.parse(goal);
    return result
        .schedule()
        .map(schedule -> plain(result.problem().amounts().number(named, schedule.value(named))));
  }

  /**
   * Every machine in declared order, with its jobs in running order. Without a schedule all are
   * empty.
   */
  public Map<String, List<Job>> machines() {
    Problem problem = result.problem();
    Map<String, List<Job>> machines = new LinkedHashMap<>();
    IntStream.range(0, problem.machines())
        .forEach(
            machine ->
                machines.put(
                    problem.machineName(machine),
                    result.schedule().stream()
                        .flatMap(schedule -> schedule.on(machine).stream())
                        .map(slot -> new Job(problem, slot))
                        .toList()));
    return Collections.unmodifiableMap(machines);
  }

  /**
   * Every order, in the model's order. A job outside any order is an order of one step. Without a
   * schedule there are none.
   */
  public List<Order> orders() {
    OrderRows orders = new OrderRows(result.problem(), result.schedule());
    return orders.rows().stream()
        .map(
            row ->
                new Order(
                    orders.steps(row).stream()
                        .map(slot -> new Job(result.problem(), slot))
                        .toList()))
        .toList();
  }

  /** After {@link Model#from}: the jobs that are on another machine than before. */
  public List<String> moved() {
    return PlanChanges.of(result).stream()
        .flatMap(changes -> changes.moved().stream())
        .map(PlanChanges.Move::job)
        .toList();
  }

  /** How long the run has taken. */
  public Duration time() {
    return Duration.ofNanos(Math.round(result.seconds() * 1e9));
  }

  /** What the user should know, such as why there is no schedule. */
  public List<String> notes() {
    return result.notes();
  }

  /** As solve --format json prints it. */
  public String toJson() {
    return JsonReport.text(result);
  }

  @Override
  public String toString() {
    return result.status() + ": " + Figures.summary(result);
  }
}
