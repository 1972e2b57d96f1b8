package org.rmsched.dsl.ui.views;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.rmsched.dsl.ui.launch.RunState.Sample;
import org.rmsched.report.gantt.Axis;
import org.rmsched.report.gantt.Palette;
import org.rmsched.report.gantt.Shape;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.solver.run.Result;

/** The best value and the bound over time, as two staircases. */
final class ProgressChart {
  private static final double TOP = 30;
  private static final double BOTTOM = 26;
  private static final double RIGHT = 20;

  private final List<Shape> shapes = new ArrayList<>();
  private final ChartCanvas.Room room;
  private final Result result;
  private final double low;
  private final double high;
  private final double left;
  private final double seconds;

  private ProgressChart(ChartCanvas.Room room, Result result, DoubleSummaryStatistics values) {
    this.room = room;
    this.result = result;
    double margin = Math.max((values.getMax() - values.getMin()) / 12, value(1));
    low = values.getMin() - margin;
    high = values.getMax() + margin;
    left = room.textWidth().applyAsDouble(Long.toString(Math.round(high))) + 28;
    seconds = Math.max(0.01, result.seconds());
  }

  static List<Shape> of(ChartCanvas.Room room, Result result, List<Sample> samples) {
    DoubleSummaryStatistics values =
        samples.stream()
            .flatMapToLong(
                sample -> LongStream.concat(sample.best().stream(), sample.bound().stream()))
            .mapToDouble(ticks -> result.value(ticks).doubleValue())
            .summaryStatistics();
    if (values.getCount() == 0 || room.height() < TOP + BOTTOM + 10 || room.width() < 120) {
      return List.of();
    }
    ProgressChart chart = new ProgressChart(room, result, values);
    chart.axes();
    chart.stairs(samples, Sample::best, room.palette().makespan(), false);
    chart.stairs(samples, Sample::bound, room.palette().bound(), true);
    chart.shapes.add(
        new Shape.Label(chart.left, 14, "best", Anchor.START, room.palette().makespan(), true));
    chart.shapes.add(
        new Shape.Label(
            chart.left + 50, 14, "lower bound", Anchor.START, room.palette().bound(), true));
    return chart.shapes;
  }

  private double value(long ticks) {
    return result.value(ticks).doubleValue();
  }

  private double x(double time) {
    return left + time / seconds * (room.width() - left - RIGHT);
  }

  private double y(double value) {
    return TOP + (high - value) / (high - low) * (room.height() - TOP - BOTTOM);
  }

  private void axes() {
    Palette palette = room.palette();
    for (BigDecimal value : Axis.ticks(low, high, (high - low) * 30 / (y(low) - y(high)))) {
      shapes.add(
          new Shape.Line(
              left,
              y(value.doubleValue()),
              x(seconds),
              y(value.doubleValue()),
              palette.grid(),
              false));
      shapes.add(
          new Shape.Label(
              left - 6,
              y(value.doubleValue()),
              value.toPlainString(),
              Anchor.END,
              palette.text(),
              false));
    }
    for (BigDecimal time : Axis.ticks(0, seconds, seconds * 64 / (x(seconds) - left))) {
      shapes.add(
          new Shape.Label(
              x(time.doubleValue()),
              y(low) + 13,
              time.toPlainString() + " s",
              Anchor.MIDDLE,
              palette.text(),
              false));
    }
    shapes.add(new Shape.Line(left, y(low), x(seconds), y(low), palette.setup(), false));
  }

  private void stairs(
      List<Sample> samples, Function<Sample, OptionalLong> series, int colour, boolean dashed) {
    List<Sample> known =
        samples.stream().filter(sample -> series.apply(sample).isPresent()).toList();
    for (int index = 0; index < known.size(); index++) {
      double level = y(value(series.apply(known.get(index)).getAsLong()));
      boolean last = index + 1 == known.size();
      double until = x(last ? seconds : known.get(index + 1).seconds());
      shapes.add(
          new Shape.Line(x(known.get(index).seconds()), level, until, level, colour, dashed));
      shapes.add(
          last
              ? Shape.Box.plain(until - 3, level - 3, 6, 6, colour, Shape.Fill.SOLID)
              : new Shape.Line(
                  until,
                  level,
                  until,
                  y(value(series.apply(known.get(index + 1)).getAsLong())),
                  colour,
                  dashed));
    }
  }
}
