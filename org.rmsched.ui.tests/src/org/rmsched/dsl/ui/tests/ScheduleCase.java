package org.rmsched.dsl.ui.tests;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.views.GanttCanvas;
import org.rmsched.dsl.ui.views.ScheduleView;
import org.rmsched.report.gantt.Shape;

/** A workbench whose Schedule view is read and used. */
abstract class ScheduleCase extends WorkbenchCase {
  static RunState state() {
    return Sessions.INSTANCE.state();
  }

  static void run(String command) throws Exception {
    RunState before = state();
    command(command);
    // Each session makes its own Optional of the file, which tells its states from the last one's.
    await("the run to end", () -> !state().running() && state().file() != before.file());
    await("the view to follow", () -> !header().startsWith("Solving"));
  }

  static GanttCanvas canvas() {
    return ((ScheduleView) Ui.page().findView(ScheduleView.ID)).canvas();
  }

  static Composite view() {
    return canvas().getParent().getParent();
  }

  static String header() {
    return Stream.concat(
            find(view(), CLabel.class).stream().map(CLabel::getText),
            find(view(), Label.class).stream().map(Label::getText))
        .filter(Objects::nonNull)
        .collect(Collectors.joining("|"));
  }

  static List<String> column(Table table, int column) {
    return IntStream.range(0, table.getItemCount())
        .mapToObj(row -> table.getItem(row).getText(column))
        .toList();
  }

  static Shape.Box bar(String tip) {
    return canvas().chart().orElseThrow().body().stream()
        .filter(Shape.Box.class::isInstance)
        .map(Shape.Box.class::cast)
        .filter(box -> box.tip().startsWith(tip))
        .findFirst()
        .orElseThrow();
  }

  static void mouse(int type, Shape.Box box) {
    Event event = new Event();
    event.button = 1;
    event.x = (int) (box.x() + box.width() / 2);
    event.y = (int) (box.y() + box.height() / 2);
    canvas().notifyListeners(type, event);
    pump();
  }
}
