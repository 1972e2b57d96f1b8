package org.rmsched.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.rmsched.report.Comparison;
import org.rmsched.report.Figures;
import org.rmsched.report.gantt.Colours;
import org.rmsched.report.gantt.Shape;

/**
 * Two bars for each method: how far it is from the best value, and its time. They are green where
 * it ended with a proof.
 */
final class MethodBars {
  private static final double TOP = 26;
  private static final double TALLEST_ROW = 26;
  private static final double GAP = 8;
  private static final double LEAST_SCALE = 0.01;

  private MethodBars() {}

  static List<Shape> of(ChartCanvas.Room room, Comparison comparison) {
    List<Comparison.Entry> entries =
        comparison.entries().stream().filter(entry -> entry.result().isPresent()).toList();
    double left =
        entries.stream().map(Comparison.Entry::method).mapToDouble(room.textWidth()).max().orElse(0)
            + 2 * GAP;
    double half = (room.width() - left) / 2;
    List<Shape> shapes = new ArrayList<>();
    for (int row = 0; row < entries.size(); row++) {
      shapes.add(
          new Shape.Label(
              left - GAP,
              TOP + (row + 0.5) * rowHeight(room, entries),
              entries.get(row).method(),
              Shape.Anchor.END,
              room.palette().text(),
              false));
    }
    shapes.addAll(bars(room, entries, left, half, "PDR (%)", comparison::deviation));
    shapes.addAll(
        bars(
            room,
            entries,
            left + half,
            half,
            "Seconds (green: proven)",
            entry -> OptionalDouble.of(entry.result().orElseThrow().seconds())));
    return shapes;
  }

  private static double rowHeight(ChartCanvas.Room room, List<Comparison.Entry> entries) {
    return Math.min(TALLEST_ROW, (room.height() - TOP) / Math.max(1, entries.size()));
  }

  private static List<Shape> bars(
      ChartCanvas.Room room,
      List<Comparison.Entry> entries,
      double left,
      double width,
      String title,
      Function<Comparison.Entry, OptionalDouble> figure) {
    double most =
        Math.max(
            LEAST_SCALE,
            entries.stream()
                .flatMapToDouble(entry -> figure.apply(entry).stream())
                .max()
                .orElse(0));
    double longest =
        Math.max(
            1,
            width
                - room.textWidth().applyAsDouble(Figures.percent(OptionalDouble.of(most)))
                - 2 * GAP);
    double height = rowHeight(room, entries);
    List<Shape> shapes =
        new ArrayList<>(
            List.of(
                new Shape.Label(
                    left, TOP / 2, title, Shape.Anchor.START, room.palette().text(), true)));
    for (int row = 0; row < entries.size(); row++) {
      OptionalDouble value = figure.apply(entries.get(row));
      boolean isProven = entries.get(row).result().orElseThrow().status().isProven();
      double y = TOP + row * height;
      double length = Math.max(1, longest * value.orElse(0) / most);
      shapes.add(
          Shape.Box.plain(
              left,
              y + 2,
              length,
              height - 4,
              Colours.numbered(isProven ? 2 : 0),
              Shape.Fill.SOLID));
      shapes.add(
          new Shape.Label(
              left + length + GAP,
              y + height / 2,
              Figures.percent(value),
              Shape.Anchor.START,
              room.palette().text(),
              false));
    }
    return shapes;
  }
}
