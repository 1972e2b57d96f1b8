package org.rmsched.report.gantt;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.rmsched.model.text.Words;
import org.rmsched.report.Work;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** What a chart says of a job or a setup that is pointed at. */
final class Tips {
  private final Frame frame;
  private final Problem problem;
  private final long[] ends;

  Tips(Frame frame) {
    this.frame = frame;
    problem = frame.problem;
    ends = frame.schedule.byJob(problem, Slot::end);
  }

  /** The job before may be {@link Problem#START}. */
  String ofSetup(Slot slot, int before) {
    return "Setup for "
        + place(slot)
        + (before == Problem.START ? ", as its first job" : ", after " + problem.jobName(before))
        + "\n"
        + frame.span(slot.setupStart(), slot.setupDone(problem), slot.setup())
        + crews(slot);
  }

  private String crews(Slot slot) {
    List<String> needs =
        Work.needs(
            problem,
            problem
                .ties()
                .demands(slot.machine(), slot.job())
                .filter(
                    demand ->
                        demand.phase() == Demand.Phase.SETUP
                            && demand.length(slot.setup(), 0) > 0));
    return needs.isEmpty() ? "" : "\nneeds " + Words.list(needs);
  }

  private String place(Slot slot) {
    return problem.jobName(slot.job()) + " on " + problem.machineName(slot.machine());
  }

  String ofJob(Slot slot) {
    Orders orders = problem.orders();
    int job = slot.job();
    StringJoiner lines =
        new StringJoiner("\n")
            .add(place(slot))
            .add(frame.span(slot.start(), slot.end(), slot.run()));
    if (slot.end() - slot.start() > slot.run()) {
      lines.add(
          "pauses for "
              + problem.lengths().describe(slot.end() - slot.start() - slot.run())
              + ", while the machine is closed");
    }
    if (problem.labels().progress().isRunning(job)) {
      lines.add("is under way, and goes on with no setup");
    }
    if (!orders.family(job).isEmpty()) {
      lines.add("family " + orders.family(job));
    }
    problem.labels().quantities().stream()
        .skip(job)
        .limit(1)
        .filter(quantity -> !quantity.isEmpty())
        .forEach(quantity -> lines.add("quantity " + quantity));
    OrderBook book = problem.labels().orders();
    int[] steps = book.steps()[book.orderOf()[job]];
    int last = steps[steps.length - 1];
    if (!book.stepName(job).isEmpty()) {
      lines.add(
          "step "
              + (Arrays.stream(steps).takeWhile(step -> step != job).count() + 1)
              + " of "
              + steps.length
              + " of the order "
              + book.nameOf(job));
    }
    if (orders.hasDue(last)) {
      long late = orders.tardiness(last, ends[last]);
      lines.add(
          (last == job ? "due " : "its order is due ")
              + problem.instants().formatEnd(orders.dues()[last])
              + (late > 0 ? ", late by " + problem.lengths().describe(late) : ""));
    }
    problem.labels().columns().stream()
        .filter(column -> !column.cells().get(job).isEmpty())
        .forEach(
            column ->
                lines.add(column.heading() + ": " + column.cells().get(job).replace('\n', ' ')));
    List<String> needs =
        Work.needs(
            problem,
            problem
                .ties()
                .demands(slot.machine(), job)
                .filter(demand -> demand.phase() != Demand.Phase.SETUP));
    return (needs.isEmpty() ? lines : lines.add("needs " + Words.list(needs))).toString();
  }
}
