package org.rmsched.dsl.ui.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.report.gantt.Palette;
import org.rmsched.report.gantt.Shape;

/** Paints shapes with SWT, and measures text for those who lay them out. */
final class Painter {
  private static final int HATCH = 4;
  private static final int OPAQUE = 255;
  private static final int VEIL = 200;
  private static final int CARD_PADDING = 6;
  private static final int CARD_DISTANCE = 28;

  /** A label whose anchor is further than this outside an area does not reach into it. */
  private static final int LABEL_WIDTH = 400;

  private static final int LABEL_HEIGHT = 20;

  private final GC gc;
  private final Font plain;
  private final Font bold;

  Painter(GC gc, Control owner) {
    this.gc = gc;
    plain = owner.getFont();
    bold =
        JFaceResources.getResources().create(FontDescriptor.createFrom(plain).setStyle(SWT.BOLD));
  }

  static Palette palette(Control control) {
    return Ui.isDark(control.getParent().getBackground()) ? Palette.DARK : Palette.LIGHT;
  }

  /** Lays something out with the control's font. */
  static <T> T measuring(Control control, Function<ToDoubleFunction<String>, T> layout) {
    GC gc = new GC(control);
    try {
      Map<String, Integer> widths = new HashMap<>();
      return layout.apply(text -> widths.computeIfAbsent(text, key -> gc.stringExtent(key).x));
    } finally {
      gc.dispose();
    }
  }

  void fill(int colour, Rectangle area) {
    gc.setBackground(Ui.colour(colour));
    gc.fillRectangle(area);
  }

  /** Paints what shows in an area, with the chart's origin moved up and left by so much. */
  void paint(List<Shape> shapes, double left, double top, Rectangle area) {
    gc.setClipping(area);
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Box box) {
        // Cut to the area first, as a zoomed bar can be wider than the toolkit's coordinates.
        int from = (int) Math.round(Math.max(area.x - HATCH, box.x() - left));
        int to =
            (int) Math.round(Math.min(area.x + area.width + HATCH, box.x() + box.width() - left));
        Rectangle bounds =
            new Rectangle(
                from,
                (int) Math.round(box.y() - top),
                Math.max(1, to - from),
                (int) Math.round(box.height()));
        if (to >= from && bounds.intersects(area)) {
          box(box, bounds);
        }
      } else if (shape instanceof Shape.Line line) {
        line(line, left, top, area);
      } else if (shape instanceof Shape.Label label
          && mayReach(label.x() - left, label.y() - top, area)) {
        label(label, label.x() - left, label.y() - top);
      }
    }
    gc.setClipping((Rectangle) null);
  }

  private static boolean mayReach(double x, double y, Rectangle area) {
    return x > area.x - LABEL_WIDTH
        && x < area.x + area.width + LABEL_WIDTH
        && y > area.y - LABEL_HEIGHT
        && y < area.y + area.height + LABEL_HEIGHT;
  }

  /** Lines of text in a frame, beside a point and within an area. */
  void card(List<String> lines, Point near, Rectangle area, Palette palette) {
    if (lines.isEmpty()) {
      return;
    }
    String text = String.join("\n", lines);
    gc.setFont(plain);
    Point size = gc.textExtent(text, SWT.DRAW_DELIMITER);
    Rectangle card = new Rectangle(0, 0, size.x + 2 * CARD_PADDING, size.y + 2 * CARD_PADDING);
    card.x =
        Math.max(
            0,
            near.x + CARD_DISTANCE + card.width < area.width
                ? near.x + CARD_DISTANCE
                : near.x - CARD_DISTANCE - card.width);
    card.y = Math.max(0, Math.min(near.y + CARD_DISTANCE, area.height - card.height - 1));
    fill(palette.stripe(), card);
    gc.setForeground(Ui.colour(palette.text()));
    gc.drawRectangle(card);
    gc.drawText(
        text,
        card.x + CARD_PADDING,
        card.y + CARD_PADDING,
        SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
  }

  private void box(Shape.Box box, Rectangle bounds) {
    if (box.fill() == Shape.Fill.VEIL) {
      gc.setAlpha(VEIL);
      fill(box.colour(), bounds);
      gc.setAlpha(OPAQUE);
      return;
    }
    if (box.fill() == Shape.Fill.SOLID || bounds.width < 3) {
      fill(box.colour(), bounds);
      return;
    }
    gc.setForeground(Ui.colour(box.colour()));
    int right = bounds.width - 1;
    int bottom = bounds.height - 1;
    gc.drawRectangle(bounds.x, bounds.y, right, bottom);
    for (int sum = HATCH; sum < right + bottom; sum += HATCH) {
      int low = Math.min(sum, bottom);
      int far = Math.min(sum, right);
      gc.drawLine(bounds.x + sum - low, bounds.y + low, bounds.x + far, bounds.y + sum - far);
    }
  }

  private void line(Shape.Line line, double left, double top, Rectangle area) {
    DoubleToIntFunction x =
        value ->
            (int) Math.round(Math.max(area.x - 1, Math.min(area.x + area.width + 1, value - left)));
    gc.setForeground(Ui.colour(line.colour()));
    gc.setLineStyle(line.dashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
    gc.drawLine(
        x.applyAsInt(line.x1()),
        (int) Math.round(line.y1() - top),
        x.applyAsInt(line.x2()),
        (int) Math.round(line.y2() - top));
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  private void label(Shape.Label label, double x, double y) {
    gc.setFont(label.bold() ? bold : plain);
    gc.setForeground(Ui.colour(label.colour()));
    Point size = gc.stringExtent(label.text());
    gc.drawString(
        label.text(),
        (int) Math.round(x - size.x * label.anchor().ordinal() / 2.0),
        (int) Math.round(y - size.y / 2.0),
        true);
  }
}
