package org.rmsched.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.rmsched.report.Comparison;
import org.rmsched.report.Figures;
import org.rmsched.report.gantt.Colours;
import org.rmsched.report.gantt.Shape;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.solver.run.Result;

/** A bar for each method's time: green where it ended with a proof. */
final class TimesChart {
  private static final double TOP = 26;

  private TimesChart() {}

  static List<Shape> of(ChartCanvas.Room room, Comparison comparison) {
    List<Result> results =
        comparison.entries().stream().flatMap(entry -> entry.result().stream()).toList();
    double left =
        results.stream().map(Result::method).mapToDouble(room.textWidth()).max().orElse(0) + 16;
    double longest = Math.max(0.01, results.stream().mapToDouble(Result::seconds).max().orElse(0));
    double width =
        Math.max(
            1,
            room.width()
                - left
                - room.textWidth().applyAsDouble(Figures.seconds(longest) + " s")
                - 16);
    double height = Math.min(26, (room.height() - TOP) / Math.max(1, results.size()));
    int text = room.palette().text();
    List<Shape> shapes =
        new ArrayList<>(
            List.of(new Shape.Label(8, 13, "Time (green: proven)", Anchor.START, text, true)));
    for (int row = 0; row < results.size(); row++) {
      Result result = results.get(row);
      double y = TOP + row * height;
      double length = Math.max(1, width * result.seconds() / longest);
      boolean proven =
          result.status() == org.rmsched.solver.run.Status.OPTIMAL
              || result.status() == org.rmsched.solver.run.Status.INFEASIBLE;
      shapes.add(
          new Shape.Label(left - 8, y + height / 2, result.method(), Anchor.END, text, false));
      shapes.add(
          new Shape.Box(
              left,
              y + 2,
              length,
              height - 4,
              Colours.numbered(proven ? 2 : 0),
              Shape.Fill.SOLID,
              "key",
              -1,
              ""));
      shapes.add(
          new Shape.Label(
              left + length + 6,
              y + height / 2,
              Figures.seconds(result.seconds()) + " s",
              Anchor.START,
              text,
              false));
    }
    return shapes;
  }
}
