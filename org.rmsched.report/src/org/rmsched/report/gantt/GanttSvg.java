package org.rmsched.report.gantt;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rmsched.report.Figures;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Box;
import org.rmsched.report.gantt.Shape.Fill;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.report.gantt.Shape.Line;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;

/** Paints a Gantt chart as SVG, with a title above it and a key below. */
public final class GanttSvg {
  private static final double HEAD = 28;

  private static final Palette PALETTE = Palette.LIGHT;

  /** In pixels: a chart has so much for each job of its busiest machine, within these limits. */
  private static final double JOB_WIDTH = 110;

  private static final double NARROWEST = 960;
  private static final double WIDEST = 4000;

  /** With more than so many machines, the rows are low. */
  private static final int MANY_MACHINES = 12;

  private static final double ROW = 36;
  private static final double LOW_ROW = 24;

  private GanttSvg() {}

  /** Writes the chart of a result that has a schedule. */
  public static void write(Result result, Appendable out) throws IOException {
    write(result, widthFor(result), HEAD, Period.whole(result.schedule().orElseThrow()), out);
  }

  /** Wide enough for most jobs' names. */
  public static double widthFor(Result result) {
    Schedule schedule = result.schedule().orElseThrow();
    int busiest =
        IntStream.range(0, result.problem().machines())
            .map(machine -> schedule.on(machine).size())
            .max()
            .orElse(0);
    return Math.min(WIDEST, Math.max(NARROWEST, JOB_WIDTH * busiest));
  }

  /** Lower where there are many machines. */
  public static double rowHeightFor(Problem problem) {
    return problem.machines() > MANY_MACHINES ? LOW_ROW : ROW;
  }

  /** Without a heading, for a page that has its own. */
  public static void writeInline(Result result, double width, Period period, Appendable out)
      throws IOException {
    write(result, width, 0, period, out);
  }

  private static void write(Result result, double width, double head, Period period, Appendable out)
      throws IOException {
    Problem problem = result.problem();
    Gantt chart =
        new Gantt(
            problem,
            result.schedule().orElseThrow(),
            result.makespanBound(),
            new Gantt.Style(width, width, rowHeightFor(problem), PALETTE, GanttSvg::textWidth),
            period);
    String title = problem.title().isEmpty() ? "Schedule" : problem.title();
    double height = head + chart.height();
    out.append(
        format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\""
                + " font-family=\"sans-serif\" font-size=\"12\" role=\"img\">\n<title>%3$s</title>\n",
            width, height, Markup.escape(title)));
    out.append(
        format(
            "<defs><pattern id=\"hatch\" width=\"4\" height=\"4\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">"
                + "<rect width=\"1.5\" height=\"4\" fill=\"#%06x\"/></pattern></defs>\n",
            PALETTE.setup()));
    out.append(
        format("<rect width=\"100%%\" height=\"100%%\" fill=\"#%06x\"/>\n", PALETTE.background()));
    if (head > 0) {
      out.append(
          element(
              new Label(
                  8, 16, title + Figures.timeFrame(problem), Anchor.START, PALETTE.text(), true)));
    }
    out.append(format("<g transform=\"translate(0 %.0f)\">\n", head));
    for (Shape shape : chart.shapes()) {
      out.append(element(shape));
    }

    out.append("</g>\n</svg>\n");
  }

  /** A guess, as the reader's font is unknown. */
  private static double textWidth(String text) {
    return text.codePoints()
        .mapToDouble(c -> c >= 0x2e80 ? 12 : Character.isUpperCase(c) ? 8 : 7)
        .sum();
  }

  private static String element(Shape shape) {
    if (shape instanceof Box box) {
      String paint =
          box.fill() == Fill.HATCHED
              ? format("fill=\"url(#hatch)\" stroke=\"#%06x\" stroke-width=\"0.5\"", box.colour())
              : format("fill=\"#%06x\"", box.colour());
      return format(
          "<rect class=\"%s\" x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" %s>%s</rect>\n",
          box.role(),
          box.x(),
          box.y(),
          box.width(),
          box.height(),
          paint,
          box.tip().isEmpty() ? "" : "<title>" + Markup.escape(box.tip()) + "</title>");
    }
    if (shape instanceof Line line) {
      return format(
          "<line x1=\"%.2f\" y1=\"%.2f\" x2=\"%.2f\" y2=\"%.2f\" stroke=\"#%06x\"%s/>\n",
          line.x1(),
          line.y1(),
          line.x2(),
          line.y2(),
          line.colour(),
          line.dashed() ? " stroke-dasharray=\"5 3\"" : "");
    }
    Label label = (Label) shape;
    return format(
        "<text x=\"%.2f\" y=\"%.2f\" text-anchor=\"%s\" fill=\"#%06x\"%s>%s</text>\n",
        label.x(),
        label.y() + 4,
        label.anchor().name().toLowerCase(Locale.ROOT),
        label.colour(),
        label.bold() ? " font-weight=\"bold\"" : "",
        Markup.escape(label.text()));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
