package org.rmsched.report.gantt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Fill;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.solver.problem.Orders;

/** What a chart's bars mean, in as many lines below it as that takes, up to a limit. */
final class Legend {
  static final double LINE = 20;

  private static final int MOST_LINES = 4;
  private static final double SWATCH_WIDTH = 20;
  private static final double SWATCH_HEIGHT = 12;
  private static final double TEXT_OFFSET = 26;

  /** Kept free on the last line, to say how many families are left out. */
  private static final String WIDEST_REST = "and 1000 more";

  final List<Shape> shapes = new ArrayList<>();

  private final Frame frame;
  private final double width;
  private double x;
  private int line;

  Legend(Frame frame, Colours colours, double width) {
    this.frame = frame;
    this.width = width;
    x = frame.left;
    Palette palette = frame.palette;
    Orders orders = frame.problem.orders();
    Set<String> roles =
        frame.body.stream()
            .flatMap(shape -> shape instanceof Box box ? Stream.of(box.role()) : Stream.empty())
            .collect(Collectors.toSet());
    if (orders.families().isEmpty()) {
      item("processing", Colours.numbered(0), Fill.SOLID);
    }
    item("setup", palette.setup(), Fill.HATCHED);
    if (frame.marksMakespan()) {
      item("critical machine", palette.critical(), Fill.SOLID);
    }
    Map<String, Integer> marks =
        Map.of(
            "closed",
            palette.closed(),
            "down",
            palette.down(),
            "freeze",
            palette.text(),
            "pinned",
            palette.text(),
            "late",
            palette.makespan());
    marks.keySet().stream()
        .sorted()
        .filter(roles::contains)
        .forEach(role -> mark(role, marks.getOrDefault(role, 0)));
    int[] used =
        Arrays.stream(orders.familyOf())
            .filter(family -> family >= 0)
            .distinct()
            .sorted()
            .toArray();
    for (int index = 0; index < used.length; index++) {
      String name = orders.families().get(used[index]);
      if (line == MOST_LINES - 1 && x + TEXT_OFFSET + frame.measure(name + WIDEST_REST) > width) {
        shapes.add(
            new Label(
                x,
                middle(),
                "and " + (used.length - index) + " more",
                Anchor.START,
                palette.text(),
                false));
        return;
      }
      item(name, colours.ofFamily(used[index]), Fill.SOLID);
    }
  }

  private double middle() {
    return frame.bottom() + Frame.PAD + (line + 0.5) * LINE;
  }

  /** A pin and the freeze line are shown as small as they are. */
  private void mark(String role, int colour) {
    item(role, colour, Fill.SOLID);
    int index = shapes.size() - 2 - (Colours.needsEdge(colour) ? Box.SIDES : 0);
    if ((role.equals("pinned") || role.equals("freeze"))
        && shapes.get(index) instanceof Box swatch) {
      boolean isPin = role.equals("pinned");
      shapes.subList(index, shapes.size() - 1).clear();
      shapes.add(
          Box.plain(
              swatch.x() + SWATCH_WIDTH - Bars.PIN,
              swatch.y() + (isPin ? Bars.PIN / 2 : 0),
              isPin ? Bars.PIN : 2,
              isPin ? Bars.PIN : SWATCH_HEIGHT,
              colour,
              Fill.SOLID));
    }
  }

  private void item(String text, int colour, Fill fill) {
    if (x > frame.left && x + TEXT_OFFSET + frame.measure(text) > width && line < MOST_LINES - 1) {
      x = frame.left;
      line++;
    }
    Box swatch =
        Box.plain(x, middle() - SWATCH_HEIGHT / 2, SWATCH_WIDTH, SWATCH_HEIGHT, colour, fill);
    shapes.add(swatch);
    if (Colours.needsEdge(colour)) {
      shapes.addAll(swatch.edge(frame.palette.setup()));
    }
    shapes.add(
        new Label(x + TEXT_OFFSET, middle(), text, Anchor.START, frame.palette.text(), false));
    x += TEXT_OFFSET + frame.measure(text) + 2 * Frame.PAD;
  }

  double height() {
    return (line + 1) * LINE + Frame.PAD / 2;
  }
}
