package org.rmsched.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rmsched.report.Waits;
import org.rmsched.report.Work;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Fill;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A chart's jobs and setups. Where one pauses, a thin link joins its parts. */
final class Bars {
  /** Shares of a row's or a bar's height. */
  private static final double MARGIN = 1.0 / 9;

  private static final double SETUP_HEIGHT = 0.6;
  private static final double LATE_BAND = 1.0 / 7;
  private static final double THINNEST_BAND = 3;

  /** The side of the mark on a job with a fixed start, in pixels. */
  static final double PIN = 6;

  /** A name is cut down to no fewer characters than these. */
  private static final int SHORTEST_LABEL = 2;

  private final Frame frame;
  private final Problem problem;
  private final Colours colours;
  private final Waits waits;
  private final Tips tips;

  Bars(Frame frame, Colours colours) {
    this.frame = frame;
    this.colours = colours;
    problem = frame.problem;
    tips = new Tips(frame);
    waits = new Waits(problem, frame.schedule);
  }

  void draw(int machine) {
    int before = Problem.START;
    long free = problem.timing().ready()[machine];
    for (Slot slot : frame.schedule.on(machine)) {
      if (slot.setupStart() <= frame.lastShown() && slot.end() >= frame.period.from()) {
        draw(slot, before, waits.of(slot, free).map(reason -> "\n" + reason).orElse(""));
      }
      before = slot.job();
      free = slot.end();
    }
  }

  private void draw(Slot slot, int before, String wait) {
    double margin = Math.max(1, MARGIN * frame.style.rowHeight());
    double y = frame.top(slot.machine()) + margin;
    double height = frame.style.rowHeight() - 2 * margin;
    Hours hours = problem.timing().hours(slot.machine());
    if (slot.setup() > 0) {
      long done = slot.setupDone(problem);
      String tip = tips.ofSetup(slot, before) + wait;
      parts(
          hours,
          slot.setupStart(),
          done,
          0,
          new Box(
              0,
              y + (1 - SETUP_HEIGHT) / 2 * height,
              0,
              SETUP_HEIGHT * height,
              frame.palette.setup(),
              Fill.HATCHED,
              "setup",
              slot.job(),
              tip));
    }
    int colour = colours.ofJob(slot.job());
    String tip = tips.ofJob(slot) + wait;
    Box bar = new Box(0, y, 0, height, colour, Fill.SOLID, "job", slot.job(), tip);
    link(hours, slot, bar);
    List<Box> parts = parts(hours, slot.start(), slot.end(), 1, bar);
    for (Box part : parts) {
      if (Colours.needsEdge(colour)) {
        frame.body.addAll(part.edge(frame.palette.setup()));
      }
      if (Work.isLate(problem, slot)) {
        double band = Math.max(THINNEST_BAND, LATE_BAND * height);
        frame.body.add(
            new Box(
                part.x(),
                y + height - band,
                part.width(),
                band,
                frame.palette.makespan(),
                Fill.SOLID,
                "late",
                slot.job(),
                tip));
      }
    }
    if (problem.ties().isFixed(slot.job())
        && slot.start() >= problem.ties().freeze()
        && !parts.isEmpty()) {
      frame.body.add(
          new Box(
              parts.get(0).x(),
              y,
              PIN,
              PIN,
              Colours.inkOn(colour),
              Fill.SOLID,
              "pinned",
              slot.job(),
              tip));
    }
    parts.stream()
        .max(Comparator.comparingDouble(Box::width))
        .ifPresent(widest -> label(nameFor(slot.job(), widest), widest));
  }

  /** Draws work between two times, without the pauses that are wide enough to see. */
  private List<Box> parts(Hours hours, long from, long to, double inset, Box like) {
    List<Box> parts = new ArrayList<>();
    long begin = from;
    long[] open = hours.openBetween(from, to);
    for (int at = 2; at < open.length; at += 2) {
      if (isVisible(open[at - 1], open[at])) {
        frame.add(begin, open[at - 1], inset, like).ifPresent(parts::add);
        begin = open[at];
      }
    }
    frame.add(begin, to, inset, like).ifPresent(parts::add);
    return parts;
  }

  private boolean isVisible(long from, long to) {
    return (to - from) * frame.pixelsPerTick >= Backdrop.NARROWEST_CLOSED;
  }

  private void link(Hours hours, Slot slot, Box bar) {
    long[] open = hours.openBetween(slot.start(), slot.end());
    int colour = Colours.needsEdge(bar.colour()) ? frame.palette.setup() : bar.colour();
    for (int at = 2; at < open.length; at += 2) {
      if (isVisible(open[at - 1], open[at])) {
        frame.add(
            open[at - 1],
            open[at],
            0,
            new Box(
                0,
                bar.y() + (bar.height() - THINNEST_BAND) / 2,
                0,
                THINNEST_BAND,
                colour,
                Fill.SOLID,
                "pause",
                bar.job(),
                bar.tip()));
      }
    }
  }

  /** Where a step's whole name does not fit, its order's tells more than the step's own. */
  private String nameFor(int job, Box bar) {
    String whole = problem.jobName(job);
    return fits(whole, bar) ? whole : problem.labels().orders().nameOf(job);
  }

  private boolean fits(String text, Box bar) {
    return frame.measure(text) + 2 <= bar.width();
  }

  /**
   * Order numbers differ at their ends, so a name that is too long loses its beginning if it ends
   * in a digit.
   */
  private void label(String name, Box bar) {
    int[] letters = name.codePoints().toArray();
    boolean keepsEnd = Character.isDigit(letters[letters.length - 1]);
    for (int count = letters.length;
        count >= Math.min(SHORTEST_LABEL, letters.length) && bar.width() > Frame.PAD;
        count--) {
      String kept = new String(letters, keepsEnd ? letters.length - count : 0, count);
      String text = count == letters.length ? name : keepsEnd ? "…" + kept : kept + "…";
      if (fits(text, bar)) {
        frame.body.add(
            new Label(
                bar.x() + bar.width() / 2,
                bar.y() + bar.height() / 2,
                text,
                Anchor.MIDDLE,
                Colours.inkOn(bar.colour()),
                false));
        return;
      }
    }
  }
}
