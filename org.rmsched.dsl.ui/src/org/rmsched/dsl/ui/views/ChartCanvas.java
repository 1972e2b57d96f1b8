package org.rmsched.dsl.ui.views;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.rmsched.report.gantt.Palette;
import org.rmsched.report.gantt.Shape;

/** A small chart that is laid out anew for its size whenever it is painted. */
final class ChartCanvas extends Canvas {
  /** The room that a chart gets. */
  record Room(int width, int height, Palette palette, ToDoubleFunction<String> textWidth) {}

  private Function<Room, List<Shape>> layout = room -> List.of();

  ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(
        SWT.Paint,
        event -> {
          Rectangle area = getClientArea();
          Palette palette = Painter.palette(this);
          Painter painter = new Painter(event.gc, this);
          painter.fill(palette.background(), area);
          painter.paint(
              layout.apply(
                  new Room(
                      area.width, area.height, palette, text -> event.gc.stringExtent(text).x)),
              0,
              0,
              area);
        });
  }

  void show(Function<Room, List<Shape>> chart) {
    layout = chart;
    redraw();
  }
}
