package org.rmsched.dsl.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.rmsched.api.board.Board;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.report.Difference;
import org.rmsched.report.gantt.BoardMarks;
import org.rmsched.report.gantt.Shape;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** The mouse and the keys on the chart, while it shows a plan that can be edited. */
final class BoardHand {
  /** A press becomes a drag after so many pixels. */
  private static final int DRAG_PIXELS = 5;

  private static final int MOST_BREACHES = 3;
  private static final int NOTHING = -1;
  private static final int FREEZE_LINE = -2;

  private final GanttCanvas canvas;
  private final IntConsumer select;
  private final Consumer<String> tell;
  private Optional<Board> board = Optional.empty();

  /** The job that the button went down on, and where. */
  private int held = NOTHING;

  private Point press = new Point(0, 0);
  private boolean isDragging;

  /** The machine and the position under the pointer, and what a drop there would give. */
  private List<Integer> target = List.of();

  private Optional<Board> dropped = Optional.empty();
  private List<Shape> marks = List.of();
  private List<String> card = List.of();

  /** The last one hears why something cannot be done. */
  BoardHand(GanttCanvas canvas, IntConsumer select, Consumer<String> tell) {
    this.canvas = canvas;
    this.select = select;
    this.tell = tell;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, event -> drop());
    canvas.addListener(SWT.FocusOut, event -> letGo());
    canvas.addListener(SWT.KeyDown, this::key);
  }

  void show(Optional<Board> shown) {
    if (!shown.equals(board)) {
      board = shown;
      letGo();
    }
  }

  private void press(Event event) {
    letGo();
    if (event.button == 1 && board.isPresent()) {
      held =
          event.y < canvas.chart().orElseThrow().top()
              ? FREEZE_LINE
              : canvas.boxAt(event.x, event.y).map(Shape.Box::job).orElse(NOTHING);
      press = new Point(event.x, event.y);
    }
  }

  private void drag(Event event) {
    isDragging |=
        held != NOTHING && Math.abs(event.x - press.x) + Math.abs(event.y - press.y) > DRAG_PIXELS;
    if (!isDragging) {
      return;
    }
    Board old = board.orElseThrow();
    BoardMarks chart = canvas.chart().orElseThrow().marks();
    Point point = canvas.follow(event.x, event.y);
    long time = chart.timeAt(point.x);
    if (held == FREEZE_LINE) {
      marks = chart.freeze(time);
      target = List.of(point.x);
    } else {
      int machine = chart.machineAt(point.y);
      List<Integer> place = List.of(machine, old.positionAt(held, machine, time));
      if (!place.equals(target)) {
        target = place;
        preview(old, chart, machine, place.get(1));
      }
    }
    canvas.showDrag(new GanttCanvas.Drag(marks, card, new Point(event.x, event.y)));
  }

  private void preview(Board old, BoardMarks chart, int machine, int position) {
    Optional<String> objection = old.objection(held, machine);
    dropped =
        objection.isPresent() ? Optional.empty() : Optional.of(old.moved(held, machine, position));
    marks =
        Stream.concat(
                chart.unfit(held).stream(),
                dropped.stream().flatMap(next -> chart.ghost(next.slotOf(held)).stream()))
            .toList();
    card = objection.map(List::of).orElseGet(() -> describe(old, dropped.orElseThrow()));
  }

  private List<String> describe(Board old, Board next) {
    Problem problem = next.problem();
    Slot slot = next.slotOf(held);
    List<String> lines =
        new ArrayList<>(
            List.of(
                problem.jobName(held)
                    + " on "
                    + problem.machineName(slot.machine())
                    + " at "
                    + problem.instants().format(slot.start())));
    Difference.measures(old.result(), next.result()).stream()
        .filter(Difference.Figure::differs)
        .forEach(
            figure ->
                lines.add(
                    figure.title()
                        + ": "
                        + figure.first()
                        + " → "
                        + figure.second()
                        + ", "
                        + figure.change()));
    if (lines.size() == 1) {
      lines.add("No measure changes.");
    }
    next.schedule().breaches().stream()
        .limit(MOST_BREACHES)
        .forEach(breach -> lines.add("Breaks a rule: " + breach));
    return lines;
  }

  private void drop() {
    if (isDragging && held == FREEZE_LINE) {
      long time = canvas.chart().orElseThrow().marks().timeAt(target.get(0));
      Sessions.INSTANCE.edits().apply(old -> old.withFreeze(time));
    }
    dropped
        .filter(next -> next != board.orElseThrow())
        .ifPresent(next -> Sessions.INSTANCE.edits().apply(old -> next));
    letGo();
  }

  private void letGo() {
    held = NOTHING;
    isDragging = false;
    target = List.of();
    dropped = Optional.empty();
    marks = List.of();
    card = List.of();
    canvas.showDrag(GanttCanvas.Drag.NONE);
  }

  private void key(Event event) {
    int along = event.keyCode == SWT.ARROW_LEFT ? -1 : event.keyCode == SWT.ARROW_RIGHT ? 1 : 0;
    int across = event.keyCode == SWT.ARROW_UP ? -1 : event.keyCode == SWT.ARROW_DOWN ? 1 : 0;
    if (event.keyCode == SWT.ESC) {
      letGo();
    } else if (along != 0 || across != 0) {
      event.doit = false;
      if ((event.stateMask & SWT.SHIFT) != 0) {
        move(along, across);
      } else {
        Sessions.INSTANCE
            .state()
            .board()
            .ifPresent(now -> select.accept(neighbour(now, along, across)));
      }
    }
  }

  /** The next job along the machine, or the nearest in time on the next machine that has any. */
  private int neighbour(Board now, int along, int across) {
    int job = canvas.selected();
    if (job < 0) {
      return now.schedule().slots().get(0).job();
    }
    Slot slot = now.slotOf(job);
    if (across == 0) {
      List<Slot> row = now.schedule().on(slot.machine());
      return row.get(Math.max(0, Math.min(row.size() - 1, now.positionOf(job) + along))).job();
    }
    return beyond(now, slot, across)
        .mapToObj(now.schedule()::on)
        .flatMap(
            row ->
                row.stream()
                    .min(Comparator.comparingLong(other -> Math.abs(other.start() - slot.start())))
                    .stream())
        .findFirst()
        .orElse(slot)
        .job();
  }

  private static IntStream beyond(Board now, Slot slot, int across) {
    return IntStream.iterate(
        slot.machine() + across,
        machine -> machine >= 0 && machine < now.problem().machines(),
        machine -> machine + across);
  }

  /** Moves the selected job by one place, or to the next machine that can run it. */
  void move(int along, int across) {
    int job = canvas.selected();
    Sessions.INSTANCE
        .edits()
        .apply(
            old -> {
              if (job < 0) {
                return old;
              }
              Slot slot = old.slotOf(job);
              OptionalInt machine =
                  across == 0
                      ? OptionalInt.of(slot.machine())
                      : beyond(old, slot, across)
                          .filter(other -> old.problem().canRun(other, job))
                          .findFirst();
              Optional<String> objection =
                  old.objection(job, slot.machine())
                      .or(
                          () ->
                              Optional.of("No machine on that side can run it.")
                                  .filter(why -> machine.isEmpty()));
              tell.accept(objection.orElse(""));
              return objection.isPresent()
                  ? old
                  : old.moved(
                      job,
                      machine.getAsInt(),
                      across == 0
                          ? Math.max(0, old.positionOf(job) + along)
                          : old.positionAt(job, machine.getAsInt(), slot.start()));
            });
  }
}
