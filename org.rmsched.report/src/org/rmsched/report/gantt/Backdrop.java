package org.rmsched.report.gantt;

import org.rmsched.report.MachineLoad;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Fill;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/** What lies behind a chart's bars: the machines' rows and names, and when they do not work. */
final class Backdrop {
  /** In pixels. Narrower closed times would only blur the chart. */
  static final double NARROWEST_CLOSED = 1;

  private final Frame frame;
  private final Problem problem;
  private final Schedule schedule;
  private final Palette palette;

  Backdrop(Frame frame) {
    this.frame = frame;
    problem = frame.problem;
    schedule = frame.schedule;
    palette = frame.palette;
  }

  void row(int machine) {
    boolean critical = frame.marksMakespan() && schedule.isCritical(machine);
    int colour =
        critical ? palette.critical() : machine % 2 == 0 ? palette.stripe() : palette.background();
    String name = problem.machineName(machine);
    String tip =
        name
            + " ends at "
            + problem.instants().formatEnd(schedule.end(machine))
            + (critical ? ", the makespan" : "")
            + "\nprocessing "
            + problem.lengths().describe(schedule.processingTime(machine))
            + ", setups "
            + problem.lengths().describe(schedule.setupTime(machine))
            + "\nbusy for "
            + MachineLoad.of(problem, schedule, machine).percent()
            + "% of its open time";
    double top = frame.top(machine);
    double height = frame.style.rowHeight();
    frame.body.add(
        new Box(
            frame.left,
            top,
            frame.style.width() - frame.left,
            height,
            colour,
            Fill.SOLID,
            "row",
            -1,
            tip));
    frame.names.add(new Box(0, top, frame.left, height, colour, Fill.SOLID, "row", -1, tip));
    frame.names.add(
        new Label(
            frame.left - Frame.PAD,
            top + height / 2,
            frame.shortened(name),
            Anchor.END,
            critical ? palette.makespan() : palette.text(),
            critical));
    closed(machine);
  }

  private void closed(int machine) {
    Hours hours = problem.timing().hours(machine);
    for (int stretch = hours.stretchAt(hours.worked(frame.period.from()));
        stretch < hours.stretches();
        stretch++) {
      long from = stretch == 0 ? 0 : hours.closes(stretch - 1);
      long to = hours.opens(stretch);
      if (from >= frame.lastShown()) {
        return;
      }
      if ((to - from) * frame.pixelsPerTick >= NARROWEST_CLOSED) {
        String tip =
            problem.machineName(machine)
                + " is closed\n"
                + (to > problem.timing().shifts().closing()
                    ? "from " + problem.instants().format(from)
                    : frame.span(from, to, to - from));
        frame.add(
            from,
            to,
            0,
            new Box(
                0,
                frame.top(machine),
                0,
                frame.style.rowHeight(),
                palette.closed(),
                Fill.SOLID,
                "closed",
                -1,
                tip));
      }
    }
  }

  void downtime(int machine) {
    long[] windows = problem.timing().downs()[machine];
    down(machine, 0, problem.timing().ready()[machine], " is not ready\n");
    for (int at = 0; at < windows.length && windows[at] < frame.lastShown(); at += 2) {
      down(machine, windows[at], windows[at + 1], " is down\n");
    }
  }

  private void down(int machine, long from, long to, String why) {
    if (from < to) {
      frame.add(
          from,
          to,
          0,
          new Box(
              0,
              frame.top(machine) + 1,
              0,
              frame.style.rowHeight() - 2,
              palette.down(),
              Fill.SOLID,
              "down",
              -1,
              problem.machineName(machine) + why + frame.span(from, to, to - from)));
    }
  }
}
