package org.rmsched.dsl.ui.views;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.rmsched.report.gantt.Gantt;
import org.rmsched.report.gantt.GanttSvg;
import org.rmsched.report.gantt.Palette;
import org.rmsched.solver.run.Result;

/** Paints a whole chart on white, for a file. */
final class ChartPicture {
  /** In pixels. The toolkit cannot make much larger images. */
  private static final double WIDEST = 8_000;

  private static final double TALLEST = 30_000;

  private ChartPicture() {}

  /** In a canvas's font, and at least as wide as that shows it. */
  static ImageData of(Result result, GanttCanvas canvas) {
    double width = Math.min(WIDEST, Math.max(GanttSvg.widthFor(result), canvas.zoomedWidth()));
    Gantt whole =
        canvas.lay(result, width, width, GanttSvg.rowHeightFor(result.problem()), Palette.LIGHT);
    Rectangle area =
        new Rectangle(0, 0, (int) whole.width(), (int) Math.min(TALLEST, whole.height()));
    Image image = new Image(canvas.getDisplay(), area.width, area.height);
    GC gc = new GC(image);
    try {
      Painter painter = new Painter(gc, canvas);
      painter.fill(Palette.LIGHT.background(), area);
      painter.paint(whole.shapes(), 0, 0, area);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
