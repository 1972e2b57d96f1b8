package org.rmsched.report.gantt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Fill;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.report.gantt.Shape.Line;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A schedule's Gantt chart, in three layers so that a view can hold the names and the axis still
 * while the bars scroll: the body, the machines' names to its left, and the time axis above it.
 */
public final class Gantt {
  /** The height of the axis layer. */
  public static final double TOP = 40;

  /** The height of the {@link #key}, below the chart's own. */
  public static final double KEY = 24;

  private static final double PAD = 8;
  private static final double RIGHT = 24;
  private static final double WIDEST_NAME = 220;

  /**
   * How to draw.
   *
   * @param width of the whole chart
   * @param textWidth measures a text in the painter's font, while the chart is being made
   */
  public record Style(
      double width, double rowHeight, Palette palette, ToDoubleFunction<String> textWidth) {}

  private final Problem problem;
  private final Schedule schedule;
  private final Style style;
  private final Palette palette;
  private final double left;
  private final double pixelsPerTick;
  private final List<Shape> body = new ArrayList<>();
  private final List<Shape> names = new ArrayList<>();
  private final List<Shape> axis = new ArrayList<>();
  private final List<Shape> key = new ArrayList<>();

  public Gantt(Problem problem, Schedule schedule, OptionalLong bound, Style style) {
    this.problem = problem;
    this.schedule = schedule;
    this.style = style;
    palette = style.palette();
    left =
        2 * PAD
            + Math.min(
                WIDEST_NAME,
                1.1
                    * IntStream.range(0, problem.machines())
                        .mapToDouble(machine -> measure(problem.machineName(machine)))
                        .max()
                        .orElse(0));
    pixelsPerTick = Math.max(1, style.width() - left - RIGHT) / Math.max(1, schedule.makespan());
    IntStream.range(0, problem.machines()).forEach(this::row);
    timeAxis();
    IntStream.range(0, problem.machines()).forEach(this::downtime);
    for (int machine = 0; machine < problem.machines(); machine++) {
      List<Slot> slots = schedule.on(machine);
      for (int position = 0; position < slots.size(); position++) {
        bars(slots.get(position), position == 0 ? Problem.START : slots.get(position - 1).job());
      }
    }
    marks(bound);
    layKey();
  }

  public double width() {
    return style.width();
  }

  public double height() {
    return top(problem.machines()) + PAD;
  }

  /** The width of the names layer. */
  public double left() {
    return left;
  }

  public List<Shape> body() {
    return Collections.unmodifiableList(body);
  }

  public List<Shape> names() {
    return Collections.unmodifiableList(names);
  }

  public List<Shape> axis() {
    return Collections.unmodifiableList(axis);
  }

  /** Every layer, in painting order. */
  public List<Shape> shapes() {
    return Stream.of(body, names, axis).flatMap(List::stream).toList();
  }

  /** What the bars mean, on a line below the chart. */
  public List<Shape> key() {
    return Collections.unmodifiableList(key);
  }

  private void layKey() {
    List<String> families = problem.orders().families();
    double x = families.isEmpty() ? keyItem(left, "processing", Palette.bar(0), Fill.SOLID) : left;
    x = keyItem(x, "setup", palette.setup(), Fill.HATCHED);
    x = keyItem(x, "critical machine", palette.critical(), Fill.SOLID);
    if (hasRole("down")) {
      x = keyItem(x, "down", palette.down(), Fill.SOLID);
    }
    if (hasRole("late")) {
      x = keyItem(x, "late", palette.makespan(), Fill.SOLID);
    }
    for (int family = 0;
        family < families.size() && x + 26 + measure(families.get(family)) < width();
        family++) {
      x = keyItem(x, families.get(family), Palette.bar(family), Fill.SOLID);
    }
  }

  private boolean hasRole(String role) {
    return body.stream().anyMatch(shape -> shape instanceof Box box && box.role().equals(role));
  }

  private void downtime(int machine) {
    long[] windows = problem.timing().downs()[machine];
    down(machine, 0, problem.timing().ready()[machine], " is not ready\n");
    for (int at = 0; at < windows.length; at += 2) {
      down(machine, windows[at], windows[at + 1], " is down\n");
    }
  }

  private void down(int machine, long from, long to, String why) {
    if (from < to && x(from) < width()) {
      body.add(
          new Box(
              x(from),
              top(machine) + 1,
              Math.min(width(), x(to)) - x(from),
              style.rowHeight() - 2,
              palette.down(),
              Fill.SOLID,
              "down",
              -1,
              problem.machineName(machine) + why + span(from, to)));
    }
  }

  private double keyItem(double x, String text, int colour, Fill fill) {
    key.add(new Box(x, height() + 4, 20, 12, colour, fill, "key", -1, ""));
    key.add(new Label(x + 26, height() + 10, text, Anchor.START, palette.text(), false));
    return x + 26 + measure(text) + 2 * PAD;
  }

  /** The topmost box at a point that has something to say. */
  public Optional<Box> boxAt(double x, double y) {
    for (int index = body.size() - 1; index >= 0; index--) {
      if (body.get(index) instanceof Box box && !box.tip().isEmpty() && box.contains(x, y)) {
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }

  private double x(long ticks) {
    return left + ticks * pixelsPerTick;
  }

  private double top(int machine) {
    return TOP + machine * style.rowHeight();
  }

  private double measure(String text) {
    return style.textWidth().applyAsDouble(text);
  }

  private void row(int machine) {
    boolean critical = schedule.isCritical(machine);
    int colour =
        critical ? palette.critical() : machine % 2 == 0 ? palette.stripe() : palette.background();
    String name = problem.machineName(machine);
    String tip =
        name
            + " ends at "
            + problem.instants().format(schedule.end(machine))
            + (critical ? ", the makespan" : "")
            + "\nprocessing "
            + problem.lengths().format(schedule.processingTime(machine))
            + ", setups "
            + problem.lengths().format(schedule.setupTime(machine));
    body.add(
        new Box(
            left,
            top(machine),
            width() - left,
            style.rowHeight(),
            colour,
            Fill.SOLID,
            "row",
            -1,
            tip));
    names.add(
        new Box(0, top(machine), left, style.rowHeight(), colour, Fill.SOLID, "row", -1, tip));
    names.add(
        new Label(
            left - PAD,
            top(machine) + style.rowHeight() / 2,
            shorten(name),
            Anchor.END,
            critical ? palette.makespan() : palette.text(),
            critical));
  }

  private String shorten(String name) {
    String shown = name;
    for (int end = name.length(); end > 0 && 1.1 * measure(shown) > WIDEST_NAME; ) {
      end = name.offsetByCodePoints(end, -1);
      shown = name.substring(0, end) + "…";
    }
    return shown;
  }

  private void timeAxis() {
    double tick = problem.lengths().number(1).doubleValue();
    double end = problem.instants().number(Math.max(1, schedule.makespan())).doubleValue();
    double gap =
        Math.max(56, measure(problem.instants().format(schedule.makespan())) + 3 * PAD)
            / pixelsPerTick
            * tick;
    for (BigDecimal time : Axis.ticks(0, end, Math.max(gap, Math.min(1, tick)))) {
      double x = left + time.doubleValue() / tick * pixelsPerTick;
      body.add(new Line(x, TOP, x, top(problem.machines()), palette.grid(), false));
      axis.add(new Line(x, TOP - 4, x, TOP, palette.setup(), false));
      axis.add(new Label(x, TOP - 12, time.toPlainString(), Anchor.MIDDLE, palette.text(), false));
    }
    axis.add(new Line(left, TOP, width(), TOP, palette.setup(), false));
  }

  private void bars(Slot slot, int before) {
    double margin = Math.max(1, style.rowHeight() / 9);
    double y = top(slot.machine()) + margin;
    double height = style.rowHeight() - 2 * margin;
    String name = problem.jobName(slot.job());
    String place = name + " on " + problem.machineName(slot.machine());
    if (slot.setup() > 0) {
      String tip =
          "Setup for "
              + place
              + (before == Problem.START
                  ? ", as its first job"
                  : ", after " + problem.jobName(before))
              + "\n"
              + span(slot.setupStart(), slot.start());
      body.add(
          new Box(
              x(slot.setupStart()),
              y + height / 5,
              slot.setup() * pixelsPerTick,
              height * 3 / 5,
              palette.setup(),
              Fill.HATCHED,
              "setup",
              slot.job(),
              tip));
    }
    double width = (slot.end() - slot.start()) * pixelsPerTick;
    Orders orders = problem.orders();
    long late = orders.tardiness(slot.job(), slot.end());
    String tip =
        place
            + "\n"
            + span(slot.start(), slot.end())
            + (orders.family(slot.job()).isEmpty() ? "" : "\nfamily " + orders.family(slot.job()))
            + (orders.hasDue(slot.job())
                ? "\ndue "
                    + problem.instants().format(orders.dues()[slot.job()])
                    + (late > 0 ? ", late by " + problem.lengths().format(late) : "")
                : "");
    body.add(
        new Box(
            x(slot.start()),
            y,
            Math.max(1, width - 1),
            height,
            Palette.of(problem, slot.job()),
            Fill.SOLID,
            "job",
            slot.job(),
            tip));
    if (late > 0) {
      double band = Math.max(3, height / 7);
      body.add(
          new Box(
              x(slot.start()),
              y + height - band,
              Math.max(1, width - 1),
              band,
              palette.makespan(),
              Fill.SOLID,
              "late",
              slot.job(),
              tip));
    }
    if (measure(name) + 3 <= width) {
      body.add(
          new Label(
              x(slot.start()) + width / 2,
              y + height / 2,
              name,
              Anchor.MIDDLE,
              Palette.BAR_TEXT,
              false));
    }
  }

  private String span(long from, long to) {
    return problem.instants().format(from)
        + " to "
        + problem.instants().format(to)
        + " ("
        + problem.lengths().format(to - from)
        + ")";
  }

  private void marks(OptionalLong bound) {
    long makespan = schedule.makespan();
    boolean proven = bound.orElse(-1) == makespan;
    String label = "makespan " + problem.instants().format(makespan) + (proven ? " (optimal)" : "");
    double labelEnd = Math.max(x(makespan), left + 1.1 * measure(label));
    mark(makespan, label, labelEnd, palette.makespan(), false);
    if (bound.isPresent() && !proven) {
      String text = "lower bound " + problem.instants().format(bound.getAsLong());
      mark(
          bound.getAsLong(),
          text,
          Math.min(
              Math.max(x(bound.getAsLong()), left + 1.1 * measure(text)),
              labelEnd - 1.1 * measure(label) - 2 * PAD),
          palette.bound(),
          true);
    }
  }

  private void mark(long time, String label, double labelEnd, int colour, boolean dashed) {
    body.add(new Line(x(time), TOP, x(time), top(problem.machines()), colour, dashed));
    axis.add(new Label(labelEnd, 11, label, Anchor.END, colour, true));
  }
}
