package org.rmsched.report.gantt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.report.Work;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.schedule.Schedule.Slot;

/** What a planning board draws over a chart's body, and what its points mean. */
public final class BoardMarks {
  private static final double LABEL_INSET = 4;
  private static final double LABEL_HEIGHT = 16;

  /** Texts cannot be measured once the chart is made, so a letter is taken to be so wide. */
  private static final double LETTER = 9;

  private final Frame frame;

  BoardMarks(Frame frame) {
    this.frame = frame;
  }

  /** In ticks, from 0 on. */
  public long timeAt(double x) {
    return Math.max(0, Math.round((x - frame.left) / frame.pixelsPerTick) + frame.period.from());
  }

  /** The nearest machine. */
  public int machineAt(double y) {
    return (int)
        Math.max(
            0, Math.min(frame.problem.machines() - 1, (y - frame.top) / frame.style.rowHeight()));
  }

  /** The bars of some jobs. One that pauses has several. */
  public Stream<Box> bars(IntPredicate jobs) {
    return boxes("job", jobs);
  }

  private Stream<Box> boxes(String role, IntPredicate jobs) {
    return frame.body.stream()
        .filter(Box.class::isInstance)
        .map(Box.class::cast)
        .filter(box -> box.role().equals(role) && jobs.test(box.job()));
  }

  /** A frame around each job that breaks a rule. */
  public List<Shape> breaches() {
    BitSet breakers = new BitSet();
    frame.schedule.breaches().forEach(breach -> breach.jobs().forEach(breakers::set));
    return bars(breakers::get)
        .flatMap(box -> box.outline(frame.palette.makespan()).stream())
        .toList();
  }

  /** Dims the jobs that are not late. */
  public List<Shape> onlyLate() {
    BitSet late = new BitSet();
    Work.late(frame.problem, frame.schedule).forEach(slot -> late.set(slot.job()));
    return only(late::get);
  }

  /** Dims all jobs but some. */
  public List<Shape> only(IntPredicate jobs) {
    return Stream.concat(bars(jobs.negate()), boxes("pause", jobs.negate()))
        .map(box -> veil(box.x(), box.y(), box.width(), box.height()))
        .toList();
  }

  /** Links the steps of a job's order, and dims the rest. A job on its own gets nothing. */
  public List<Shape> order(int job) {
    OrderBook book = frame.problem.labels().orders();
    int order = book.orderOf()[job];
    if (book.steps()[order].length < 2) {
      return List.of();
    }
    List<Shape> shapes = new ArrayList<>(only(other -> book.orderOf()[other] == order));
    Map<Integer, Slot> slots =
        frame.schedule.slots().stream()
            .filter(slot -> book.orderOf()[slot.job()] == order)
            .collect(Collectors.toMap(Slot::job, slot -> slot, (first, second) -> first));
    List<Slot> steps =
        Arrays.stream(book.steps()[order]).filter(slots::containsKey).mapToObj(slots::get).toList();
    for (int next = 1; next < steps.size(); next++) {
      Slot from = steps.get(next - 1);
      Slot to = steps.get(next);
      shapes.add(
          new Shape.Line(
              frame.x(from.end()),
              middle(from),
              frame.x(to.start()),
              middle(to),
              frame.palette.text(),
              false));
    }
    return shapes;
  }

  private double middle(Slot slot) {
    return frame.top(slot.machine()) + frame.style.rowHeight() / 2.0;
  }

  /** Dims the machines that cannot run a job. */
  public List<Shape> unfit(int job) {
    return IntStream.range(0, frame.problem.machines())
        .filter(machine -> !frame.problem.canRun(machine, job))
        .mapToObj(
            machine ->
                veil(
                    frame.left,
                    frame.top(machine),
                    frame.style.width() - frame.left,
                    frame.style.rowHeight()))
        .toList();
  }

  private Shape veil(double x, double y, double width, double height) {
    return Box.plain(x, y, width, height, frame.palette.background(), Shape.Fill.VEIL);
  }

  /** Lines at a job's release and its due date. */
  public List<Shape> promises(Slot slot) {
    List<Shape> shapes = new ArrayList<>();
    long release = frame.problem.timing().release(slot.machine(), slot.job());
    if (release > 0) {
      shapes.addAll(line(release, "release", Anchor.END, frame.palette.bound()));
    }
    if (frame.problem.orders().hasDue(slot.job())) {
      long due = frame.problem.orders().dues()[slot.job()];
      shapes.addAll(line(due, due < 0 ? "overdue" : "due", Anchor.START, frame.palette.makespan()));
    }
    return shapes;
  }

  /** The line of a freeze that is being set. */
  public List<Shape> freeze(long time) {
    return line(
        time,
        "freeze until " + frame.problem.instants().format(time),
        Anchor.START,
        frame.palette.text());
  }

  private List<Shape> line(long time, String label, Anchor side, int colour) {
    double x = frame.x(Math.max(0, time));
    double width = LETTER * label.length() + 2 * LABEL_INSET;
    return List.of(
        Box.plain(
            side == Anchor.END ? x - width : x,
            frame.bottom() - LABEL_HEIGHT,
            width,
            LABEL_HEIGHT,
            frame.palette.background(),
            Shape.Fill.SOLID),
        new Shape.Line(x, frame.top, x, frame.bottom(), colour, false),
        new Shape.Line(x + 1, frame.top, x + 1, frame.bottom(), colour, false),
        new Shape.Label(
            x + (side == Anchor.END ? -LABEL_INSET : LABEL_INSET),
            frame.bottom() - LABEL_HEIGHT / 2,
            label,
            side,
            colour,
            true));
  }

  /** Where a job would be. */
  public List<Shape> ghost(Slot slot) {
    Box box =
        Box.plain(
            frame.x(slot.start()),
            frame.top(slot.machine()) + 1,
            Math.max(2, frame.x(slot.end()) - frame.x(slot.start())),
            frame.style.rowHeight() - 2,
            frame.palette.text(),
            Shape.Fill.HATCHED);
    return Stream.concat(
            Stream.of(veil(box.x(), box.y(), box.width(), box.height()), box),
            box.outline(frame.palette.text()).stream())
        .toList();
  }
}
