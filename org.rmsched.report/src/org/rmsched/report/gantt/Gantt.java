package org.rmsched.report.gantt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/**
 * A schedule's Gantt chart, in three layers so that a view can hold the names and the axis still
 * while the bars scroll: the body, the machines' names to its left, and the time axis above it.
 */
public final class Gantt {
  /**
   * How to draw.
   *
   * @param width of the whole chart
   * @param visibleWidth what can be seen of that at once, and the key must fit in
   * @param textWidth measures a text in the painter's font, while the chart is being made
   */
  public record Style(
      double width,
      double visibleWidth,
      double rowHeight,
      Palette palette,
      ToDoubleFunction<String> textWidth) {}

  private final Frame frame;
  private final Legend legend;

  /** The bound is one on the makespan. */
  public Gantt(Problem problem, Schedule schedule, OptionalLong bound, Style style, Period period) {
    frame = new Frame(problem, schedule, style, period);
    Colours colours = new Colours(problem.orders());
    Backdrop backdrop = new Backdrop(frame);
    IntStream.range(0, problem.machines()).forEach(backdrop::row);
    new TimeAxis(frame).draw();
    IntStream.range(0, problem.machines()).forEach(backdrop::downtime);
    IntStream.range(0, problem.machines()).forEach(new Bars(frame, colours)::draw);
    new ResourceRows(frame, colours).draw();
    new TimeMarks(frame).draw(bound);
    legend = new Legend(frame, colours, style.visibleWidth());
  }

  public double width() {
    return frame.style.width();
  }

  /** With the key. */
  public double height() {
    return frame.bottom() + Frame.PAD + legend.height();
  }

  /** The width of the names layer. */
  public double left() {
    return frame.left;
  }

  /** The height of the axis layer. */
  public double top() {
    return frame.top;
  }

  /** Those of the machines, and then of resources. */
  public int rows() {
    return frame.rows();
  }

  /** The height of all but the rows. */
  public double margins() {
    return height() - (frame.bottom() - frame.top);
  }

  public List<Shape> body() {
    return Collections.unmodifiableList(frame.body);
  }

  public List<Shape> names() {
    return Collections.unmodifiableList(frame.names);
  }

  public List<Shape> axis() {
    return Collections.unmodifiableList(frame.axis);
  }

  /** What the bars mean, below the chart. */
  public List<Shape> key() {
    return Collections.unmodifiableList(legend.shapes);
  }

  /** Every layer and the key, in painting order. */
  public List<Shape> shapes() {
    return Stream.of(body(), names(), axis(), key()).flatMap(List::stream).toList();
  }

  public BoardMarks marks() {
    return new BoardMarks(frame);
  }

  /** The topmost box at a point that has something to say. */
  public Optional<Box> boxAt(double x, double y) {
    for (int index = frame.body.size() - 1; index >= 0; index--) {
      if (frame.body.get(index) instanceof Box box && !box.tip().isEmpty() && box.contains(x, y)) {
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }
}
