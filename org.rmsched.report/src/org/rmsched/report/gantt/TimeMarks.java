package org.rmsched.report.gantt;

import java.util.OptionalLong;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.report.gantt.Shape.Line;
import org.rmsched.solver.problem.Instants;

/**
 * The lines across a chart: at the freeze, at the schedule's end, and at a bound on the makespan.
 */
final class TimeMarks {
  /** How far from the top their labels stand. */
  private static final double MARK_ROW = 11;

  private final Frame frame;
  private final Instants instants;
  private final Palette palette;

  TimeMarks(Frame frame) {
    this.frame = frame;
    instants = frame.problem.instants();
    palette = frame.palette;
  }

  void draw(OptionalLong bound) {
    long freeze = frame.problem.ties().freeze();
    if (freeze > frame.period.from() && freeze < frame.lastShown()) {
      frame.body.add(
          new Box(
              frame.x(freeze) - 1,
              frame.top,
              2,
              frame.bottom() - frame.top,
              palette.text(),
              Shape.Fill.SOLID,
              "freeze",
              -1,
              "frozen until " + instants.format(freeze)));
    }
    long makespan = frame.schedule.makespan();
    if (makespan > frame.period.to()) {
      return;
    }
    boolean proven = bound.orElse(-1) == makespan;
    String label =
        (frame.marksMakespan() ? "makespan " : "ends ")
            + instants.formatEnd(makespan)
            + (proven ? " (optimal)" : "");
    double labelEnd = Math.max(frame.x(makespan), frame.left + Frame.BOLD * frame.measure(label));
    mark(
        makespan,
        label,
        labelEnd,
        frame.marksMakespan() ? palette.makespan() : palette.setup(),
        false);
    if (bound.isPresent() && !proven && bound.getAsLong() >= frame.period.from()) {
      String text = "lower bound " + instants.formatEnd(bound.getAsLong());
      double ownEnd =
          Math.max(frame.x(bound.getAsLong()), frame.left + Frame.BOLD * frame.measure(text));
      mark(
          bound.getAsLong(),
          text,
          Math.min(ownEnd, labelEnd - Frame.BOLD * frame.measure(label) - 2 * Frame.PAD),
          palette.bound(),
          true);
    }
  }

  private void mark(long time, String label, double labelEnd, int colour, boolean dashed) {
    frame.body.add(
        new Line(frame.x(time), frame.top, frame.x(time), frame.bottom(), colour, dashed));
    frame.axis.add(new Label(labelEnd, MARK_ROW, label, Anchor.END, colour, true));
  }
}
