package org.rmsched.report.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Use;

/** Where things stand on a chart, and the layers that its parts draw on. */
final class Frame {
  static final double PAD = 8;

  /** Bold text is about so much wider. */
  static final double BOLD = 1.1;

  private static final double WIDEST_NAME = 220;

  private static final double RIGHT = 24;

  /** The height of the axis, and with a row for the days. */
  private static final double AXIS = 40;

  private static final double DATED_AXIS = 56;

  final Problem problem;
  final Schedule schedule;
  final Gantt.Style style;
  final Palette palette;
  final Period period;
  final double left;
  final double top;
  final double pixelsPerTick;

  /** The uses of each resource that has a row. */
  final List<List<Use>> resources;

  final List<Shape> body = new ArrayList<>();
  final List<Shape> names = new ArrayList<>();
  final List<Shape> axis = new ArrayList<>();

  Frame(Problem problem, Schedule schedule, Gantt.Style style, Period period) {
    this.problem = problem;
    this.schedule = schedule;
    this.style = style;
    this.period = period;
    palette = style.palette();
    resources = ResourceRows.shown(problem, schedule);
    Stream<String> rowNames =
        Stream.concat(
            problem.labels().machines().stream(),
            resources.stream().map(uses -> problem.ties().resources().get(uses.get(0).resource())));
    left =
        2 * PAD + Math.min(WIDEST_NAME, BOLD * rowNames.mapToDouble(this::measure).max().orElse(0));
    top = problem.instants().hasDates() ? DATED_AXIS : AXIS;
    pixelsPerTick = Math.max(1, style.width() - left - RIGHT) / (period.to() - period.from());
  }

  double x(double ticks) {
    return left + (ticks - period.from()) * pixelsPerTick;
  }

  /** The last time that is drawn: the period's end, or for a whole schedule the chart's edge. */
  long lastShown() {
    return period.to() < schedule.makespan()
        ? period.to()
        : period.to() + (long) (RIGHT / pixelsPerTick);
  }

  double top(int row) {
    return top + row * style.rowHeight();
  }

  double bottom() {
    return top(rows());
  }

  int rows() {
    return problem.machines() + resources.size();
  }

  /** A row's name, cut short if it is too wide. */
  String shortened(String name) {
    String shown = name;
    for (int end = name.length(); end > 0 && BOLD * measure(shown) > WIDEST_NAME; ) {
      end = name.offsetByCodePoints(end, -1);
      shown = name.substring(0, end) + "…";
    }
    return shown;
  }

  double measure(String text) {
    return style.textWidth().applyAsDouble(text);
  }

  /** Whether the last machine to end matters to the model's goals. */
  boolean marksMakespan() {
    return problem.minimises(goal -> goal == Goal.MAKESPAN);
  }

  /**
   * Adds a box to the body, as far as it is in the period. It takes its place and width from two
   * times.
   */
  Optional<Box> add(long from, long to, double inset, Box like) {
    long first = Math.max(from, period.from());
    long last = Math.min(to, lastShown());
    if (first > last || first == last && from < to) {
      return Optional.empty();
    }
    Box box =
        new Box(
            x(first),
            like.y(),
            Math.max(inset, (last - first) * pixelsPerTick - inset),
            like.height(),
            like.colour(),
            like.fill(),
            like.role(),
            like.job(),
            like.tip());
    body.add(box);
    return Optional.of(box);
  }

  /** "6 to 9 (3)". */
  String span(long from, long to, long length) {
    return problem.instants().format(from)
        + " to "
        + problem.instants().formatEnd(to)
        + " ("
        + problem.lengths().describe(length)
        + ")";
  }
}
