package org.rmsched.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rmsched.model.text.Words;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Fill;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.report.gantt.Shape.Line;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Use;

/**
 * A row under the machines for each resource, filled as high as it is taken, below a line as high
 * as there are.
 */
final class ResourceRows {
  /** With more resources than these, the busiest have rows. */
  private static final int MOST = 24;

  private static final double MARGIN = 3;

  private final Frame frame;
  private final Problem problem;
  private final Colours colours;

  ResourceRows(Frame frame, Colours colours) {
    this.frame = frame;
    this.colours = colours;
    problem = frame.problem;
  }

  /**
   * The uses of each resource that has a row. Those that one job alone needs can hold none back.
   */
  static List<List<Use>> shown(Problem problem, Schedule schedule) {
    ToDoubleFunction<List<Use>> load =
        uses ->
            uses.stream().mapToDouble(use -> (double) use.amount() * (use.to() - use.from())).sum()
                / Math.max(1, problem.ties().supplies()[uses.get(0).resource()].most());
    return Use.byResource(problem, schedule.rows()).stream()
        .filter(uses -> !uses.isEmpty())
        .sorted(
            Comparator.<List<Use>, Boolean>comparing(uses -> !uses.get(0).isSetup())
                .thenComparingDouble(uses -> -load.applyAsDouble(uses)))
        .limit(MOST)
        .sorted(Comparator.comparingInt(uses -> uses.get(0).resource()))
        .toList();
  }

  void draw() {
    for (int index = 0; index < frame.resources.size(); index++) {
      draw(frame.resources.get(index), frame.top(problem.machines() + index));
    }
    if (!frame.resources.isEmpty()) {
      double y = frame.top(problem.machines());
      frame.body.add(new Line(frame.left, y, frame.style.width(), y, frame.palette.setup(), false));
    }
  }

  private void draw(List<Use> uses, double top) {
    int resource = uses.get(0).resource();
    String name = problem.ties().resources().get(resource);
    frame.names.add(
        new Label(
            frame.left - Frame.PAD,
            top + frame.style.rowHeight() / 2,
            frame.shortened(name),
            Anchor.END,
            frame.palette.setup(),
            false));
    Supply supply = problem.ties().supplies()[resource];
    int periods = supply.periodAt(frame.lastShown()) + 1;
    long[] edges =
        LongStream.concat(
                uses.stream().flatMapToLong(use -> LongStream.of(use.from(), use.to())),
                IntStream.range(0, periods).mapToLong(supply::begins))
            .distinct()
            .sorted()
            .toArray();
    List<Use> taken = new ArrayList<>();
    for (int at = 0, next = 0; at + 1 < edges.length; at++) {
      long now = edges[at];
      taken.removeIf(use -> use.to() <= now);
      while (next < uses.size() && uses.get(next).from() <= now) {
        taken.add(uses.get(next++));
      }
      if (!taken.isEmpty()) {
        step(name, supply, taken, now, edges[at + 1], top);
      }
    }
    if (supply.hasHours() || supply.most() > 1) {
      outline(supply, periods, top);
    }
  }

  private double height(int amount, Supply supply) {
    return (frame.style.rowHeight() - 2 * MARGIN)
        * Math.min(1, (double) amount / Math.max(1, supply.most()));
  }

  /** How many there are, as a line in steps. */
  private void outline(Supply supply, int periods, double top) {
    double bottom = top + frame.style.rowHeight() - MARGIN;
    for (int period = supply.periodAt(frame.period.from()); period < periods; period++) {
      double y = bottom - height(supply.count(period), supply);
      double left = frame.x(Math.max(frame.period.from(), supply.begins(period)));
      double right = frame.x(Math.min(frame.lastShown(), supply.ends(period)));
      frame.body.add(new Line(left, y, right, y, frame.palette.bound(), false));
      if (period + 1 < periods) {
        frame.body.add(
            new Line(
                right,
                y,
                right,
                bottom - height(supply.count(period + 1), supply),
                frame.palette.bound(),
                false));
      }
    }
  }

  private void step(String name, Supply supply, List<Use> taken, long from, long to, double top) {
    double room = frame.style.rowHeight() - 2 * MARGIN;
    int count = supply.at(from);
    int amount = taken.stream().mapToInt(Use::amount).sum();
    double height = Math.max(1, height(amount, supply));
    int job = taken.size() == 1 ? taken.get(0).slot().job() : -1;
    boolean onlySetups = taken.stream().allMatch(Use::isSetup);
    boolean isOverbooked = amount > count;
    int colour = isOverbooked ? frame.palette.makespan() : colourOf(taken, onlySetups);
    Fill fill = onlySetups && !isOverbooked ? Fill.HATCHED : Fill.SOLID;
    String tip =
        name
            + ": "
            + amount
            + " of "
            + count
            + " taken\n"
            + frame.span(from, to, to - from)
            + "\n"
            + Words.list(
                taken.stream()
                    .map(
                        use ->
                            (use.amount() > 1 ? use.amount() + " for " : "")
                                + (use.isSetup()
                                    ? use.amount() > 1 ? "the setup of " : "setup for "
                                    : "")
                                + problem.jobName(use.slot().job())
                                + " on "
                                + problem.machineName(use.slot().machine()))
                    .toList());
    frame
        .add(
            from,
            to,
            count == 1 ? 1 : 0,
            new Box(0, top + MARGIN + room - height, 0, height, colour, fill, "use", job, tip))
        .filter(box -> Colours.needsEdge(colour))
        .ifPresent(box -> frame.body.addAll(box.edge(frame.palette.setup())));
  }

  /** As on the machines' rows, so that the legend holds. Jobs of several colours are grey. */
  private int colourOf(List<Use> taken, boolean onlySetups) {
    if (onlySetups) {
      return frame.palette.setup();
    }
    int[] ofJobs =
        taken.stream().mapToInt(use -> colours.ofJob(use.slot().job())).distinct().toArray();
    return ofJobs.length == 1 ? ofJobs[0] : frame.palette.down();
  }
}
