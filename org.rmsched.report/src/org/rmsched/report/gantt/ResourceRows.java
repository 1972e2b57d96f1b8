package org.rmsched.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.rmsched.model.text.Words;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Fill;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.report.gantt.Shape.Line;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Use;

/** A row under the machines for each resource, filled as high as it is taken. */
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
            uses.stream().mapToDouble(use -> use.to() - use.from()).sum()
                / Math.max(1, problem.ties().counts()[uses.get(0).resource()]);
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
    long[] edges =
        uses.stream()
            .flatMapToLong(use -> LongStream.of(use.from(), use.to()))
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
        step(name, problem.ties().counts()[resource], taken, now, edges[at + 1], top);
      }
    }
  }

  private void step(String name, int count, List<Use> taken, long from, long to, double top) {
    double room = frame.style.rowHeight() - 2 * MARGIN;
    double height = Math.max(1, room * Math.min(1, (double) taken.size() / Math.max(1, count)));
    int job = taken.size() == 1 ? taken.get(0).slot().job() : -1;
    boolean onlySetups = taken.stream().allMatch(Use::isSetup);
    boolean isOverbooked = taken.size() > count;
    int colour = isOverbooked ? frame.palette.makespan() : colourOf(taken, onlySetups);
    Fill fill = onlySetups && !isOverbooked ? Fill.HATCHED : Fill.SOLID;
    String tip =
        name
            + ": "
            + taken.size()
            + " of "
            + count
            + " taken\n"
            + frame.span(from, to, to - from)
            + "\n"
            + Words.list(
                taken.stream()
                    .map(
                        use ->
                            (use.isSetup() ? "setup for " : "")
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

  /** As on the machines' rows, so that the legend holds. Jobs of several colours get the text's. */
  private int colourOf(List<Use> taken, boolean onlySetups) {
    if (onlySetups) {
      return frame.palette.setup();
    }
    int[] ofJobs =
        taken.stream().mapToInt(use -> colours.ofJob(use.slot().job())).distinct().toArray();
    return ofJobs.length == 1 ? ofJobs[0] : frame.palette.text();
  }
}
