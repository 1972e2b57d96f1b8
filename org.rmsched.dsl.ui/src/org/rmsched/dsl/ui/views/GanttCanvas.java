package org.rmsched.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.rmsched.report.gantt.BoardMarks;
import org.rmsched.report.gantt.Gantt;
import org.rmsched.report.gantt.Palette;
import org.rmsched.report.gantt.Period;
import org.rmsched.report.gantt.Shape;
import org.rmsched.solver.run.Result;

/** A Gantt chart that zooms and scrolls, while its names and its time axis hold still. */
public final class GanttCanvas extends Canvas {
  private static final double MOST_ZOOM = 200;
  private static final double ZOOM_STEP = 1.5;
  private static final int TALLEST_ROW = 64;
  private static final int SCROLL_STEP = 24;

  private Optional<Result> result = Optional.empty();
  private Optional<Gantt> chart = Optional.empty();
  private String placeholder = "";
  private double zoom = 1;
  private int selected = -1;
  private List<String> jobs = List.of();
  private boolean showsOnlyLate;
  private Set<Integer> matches = Set.of();
  private Palette laidIn = Palette.LIGHT;
  private Drag drag = Drag.NONE;

  /**
   * What shows while something is dragged: marks on the chart, and lines of text beside the
   * pointer.
   */
  public record Drag(List<Shape> marks, List<String> card, Point pointer) {
    static final Drag NONE = new Drag(List.of(), List.of(), new Point(0, 0));
  }

  /**
   * Makes an empty chart.
   *
   * @param select hears of a click on a job
   * @param open hears of a double click on one
   */
  GanttCanvas(Composite parent, IntConsumer select, IntConsumer open) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> layOut());
    Stream.of(getHorizontalBar(), getVerticalBar())
        .forEach(bar -> bar.addListener(SWT.Selection, event -> redraw()));
    addListener(
        SWT.MouseMove,
        event -> {
          String tip =
              boxAt(event.x, event.y)
                  .filter(box -> (event.stateMask & SWT.BUTTON1) == 0)
                  .map(box -> box.tip().replace("&", "&&"))
                  .orElse(null);
          if (!Objects.equals(tip, getToolTipText())) {
            setToolTipText(tip);
          }
        });
    addListener(SWT.MouseExit, event -> setToolTipText(null));
    addListener(
        SWT.MouseDown,
        event -> {
          setFocus();
          select.accept(boxAt(event.x, event.y).map(Shape.Box::job).orElse(-1));
        });
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    addListener(
        SWT.MouseDoubleClick,
        event ->
            boxAt(event.x, event.y)
                .filter(box -> box.job() >= 0)
                .ifPresent(box -> open.accept(box.job())));
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            zoomAbout(event.x, event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
          }
        });
    addListener(SWT.KeyDown, this::key);
  }

  private void key(Event event) {
    switch (event.character) {
      case '+', '=' -> zoomIn();
      case '-' -> zoomOut();
      case '0' -> fit();
      default -> {
        if (event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN) {
          ScrollBar bar =
              (event.stateMask & SWT.SHIFT) != 0 ? getHorizontalBar() : getVerticalBar();
          bar.setSelection(
              bar.getSelection() + (event.keyCode == SWT.PAGE_UP ? -1 : 1) * bar.getThumb() / 2);
          redraw();
        }
      }
    }
  }

  /** The job that is outlined, or -1. */
  public int selected() {
    return chart.isPresent() ? selected : -1;
  }

  void showOnlyLate(boolean onlyLate) {
    showsOnlyLate = onlyLate;
    redraw();
  }

  /** Dims all but some jobs, if there are any. */
  void showMatches(List<Integer> found) {
    matches = Set.copyOf(found);
    redraw();
  }

  void showDrag(Drag now) {
    drag = now;
    redraw();
  }

  public Drag drag() {
    return drag;
  }

  /** Scrolls towards a pointer that has left the chart, and returns where on the chart it is. */
  Point follow(int x, int y) {
    Rectangle area = getClientArea();
    Gantt shown = chart.orElseThrow();
    ScrollBar along = getHorizontalBar();
    ScrollBar across = getVerticalBar();
    along.setSelection(
        along.getSelection()
            + (x > area.width ? SCROLL_STEP : x < shown.left() ? -SCROLL_STEP : 0));
    across.setSelection(
        across.getSelection() + (y > area.height ? SCROLL_STEP : y < 0 ? -SCROLL_STEP : 0));
    return new Point(x + along.getSelection(), y + across.getSelection());
  }

  /** Shows a result's schedule, or else a text. */
  void show(Optional<Result> shown, String otherwise) {
    List<String> names = shown.map(known -> known.problem().labels().jobs()).orElse(jobs);
    if (!names.equals(jobs)) {
      jobs = names;
      zoom = 1;
      selected = -1;
    }
    result = shown;
    placeholder = otherwise;
    setToolTipText(null);
    layOut();
    select(selected);
  }

  public Optional<Gantt> chart() {
    return chart;
  }

  public void zoomIn() {
    zoomAbout(getClientArea().width / 2, ZOOM_STEP);
  }

  void zoomOut() {
    zoomAbout(getClientArea().width / 2, 1 / ZOOM_STEP);
  }

  void fit() {
    zoomAbout(0, 0);
  }

  private void zoomAbout(int x, double factor) {
    chart.ifPresent(
        old -> {
          double share =
              (getHorizontalBar().getSelection() + x - old.left()) / (old.width() - old.left());
          zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
          layOut();
          getHorizontalBar()
              .setSelection(
                  (int) (share * (chart.orElseThrow().width() - old.left()) + old.left() - x));
        });
  }

  /** Outlines a job, or none for -1, and scrolls to it if it is out of sight. */
  void select(int job) {
    selected = job;
    selectedBox()
        .ifPresent(
            box -> {
              scrollTo(getHorizontalBar(), box.x(), box.width(), chart.orElseThrow().left());
              scrollTo(getVerticalBar(), box.y(), box.height(), chart.orElseThrow().top());
            });
    redraw();
  }

  private static void scrollTo(ScrollBar bar, double from, double size, double hidden) {
    if (from + size < bar.getSelection() + hidden + 1
        || from + 1 > bar.getSelection() + bar.getThumb()) {
      bar.setSelection((int) (from - (hidden + bar.getThumb()) / 2));
    }
  }

  private Optional<Shape.Box> selectedBox() {
    return chart.flatMap(shown -> shown.marks().bars(job -> job == selected).findFirst());
  }

  /** All that lies over the bars. */
  private List<Shape> marks(BoardMarks marks) {
    List<Shape> shapes = new ArrayList<>(showsOnlyLate ? marks.onlyLate() : List.of());
    if (!matches.isEmpty()) {
      shapes.addAll(marks.only(matches::contains));
    } else if (selected >= 0 && drag.marks().isEmpty()) {
      shapes.addAll(marks.order(selected));
    }
    shapes.addAll(marks.breaches());
    marks.bars(job -> job == selected).forEach(box -> shapes.addAll(box.outline(laidIn.text())));
    result.flatMap(Result::schedule).orElseThrow().slots().stream()
        .filter(slot -> slot.job() == selected)
        .forEach(slot -> shapes.addAll(marks.promises(slot)));
    shapes.addAll(drag.marks());
    return shapes;
  }

  Optional<Shape.Box> boxAt(int x, int y) {
    return chart
        .filter(shown -> y >= shown.top() && x >= shown.left())
        .flatMap(
            shown ->
                shown.boxAt(
                    x + getHorizontalBar().getSelection(), y + getVerticalBar().getSelection()));
  }

  private void layOut() {
    Rectangle area = getClientArea();
    laidIn = Painter.palette(this);
    chart =
        result
            .filter(known -> known.schedule().isPresent())
            .map(
                known -> {
                  Gantt trial = lay(known, area.width, area.width, TALLEST_ROW, Palette.LIGHT);
                  double fitting = Math.floor((area.height - trial.margins()) / trial.rows());
                  double smallest =
                      getFont().getFontData()[0].getHeight() * getDisplay().getDPI().y / 72.0 + 7;
                  return lay(
                      known,
                      area.width * zoom,
                      area.width,
                      Math.max(Math.ceil(smallest), Math.min(TALLEST_ROW, fitting)),
                      laidIn);
                });
    range(getHorizontalBar(), chart.map(Gantt::width).orElse(0.0), area.width);
    range(getVerticalBar(), chart.map(Gantt::height).orElse(0.0), area.height);
    redraw();
  }

  Gantt lay(Result known, double width, double visibleWidth, double rowHeight, Palette palette) {
    return Painter.measuring(
        this,
        widths ->
            new Gantt(
                known.problem(),
                known.schedule().orElseThrow(),
                known.makespanBound(),
                new Gantt.Style(width, visibleWidth, rowHeight, palette, widths),
                Period.whole(known.schedule().orElseThrow())));
  }

  private static void range(ScrollBar bar, double whole, int visible) {
    int page = Math.max(1, visible);
    int most = Math.max(page, (int) whole);
    bar.setValues(Math.min(bar.getSelection(), most - page), 0, most, page, SCROLL_STEP, page);
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    Palette palette = Painter.palette(this);
    if (!palette.equals(laidIn)) {
      layOut();
    }
    Painter painter = new Painter(gc, this);
    painter.fill(palette.background(), area);
    if (chart.isEmpty()) {
      painter.paint(
          List.of(
              new Shape.Label(
                  area.width / 2.0,
                  area.height / 2.0,
                  placeholder,
                  Shape.Anchor.MIDDLE,
                  palette.setup(),
                  false)),
          0,
          0,
          area);
      return;
    }
    Gantt shown = chart.get();
    int x = getHorizontalBar().getSelection();
    int y = getVerticalBar().getSelection();
    int left = (int) shown.left();
    int top = (int) shown.top();
    Rectangle body = new Rectangle(left, top, area.width - left, area.height - top);
    painter.paint(shown.body(), x, y, body);
    painter.paint(marks(shown.marks()), x, y, body);
    painter.paint(shown.key(), 0, y, body);
    painter.paint(shown.names(), 0, y, new Rectangle(0, top, left, body.height));
    painter.paint(shown.axis(), x, 0, new Rectangle(left - 8, 0, body.width + 8, top + 1));
    painter.card(drag.card(), drag.pointer(), area, palette);
  }

  double zoomedWidth() {
    return getClientArea().width * zoom;
  }
}
