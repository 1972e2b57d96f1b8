package org.rmsched.dsl.ui.views;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.rmsched.dsl.ui.editor.Editors;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.report.Figures;
import org.rmsched.solver.run.Result;

/** The latest run, live, and afterwards the planning board: figures, the Gantt chart and tables. */
public final class ScheduleView extends SessionView {
  public static final String ID = Ui.SCHEDULE_VIEW;

  private static final int CHART_PERCENT = 63;

  private Optional<GanttCanvas> canvas = Optional.empty();
  private Optional<Details> details = Optional.empty();
  private Optional<BoardMenu> menu = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Header header = new Header(parent, ScheduleView::openSource);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    SashForm split = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    GanttCanvas chart = new GanttCanvas(split, this::select, ScheduleView::openSource);
    Composite side = new Composite(split, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(side);
    Finder finder =
        new Finder(side, this::select, chart::showMatches, this::showOnlyLate, chart::setFocus);
    GridDataFactory.fillDefaults().applyTo(finder);
    Details tabs = new Details(side, this::select, ScheduleView::openSource);
    split.setWeights(CHART_PERCENT, 100 - CHART_PERCENT);
    BoardHand hand =
        new BoardHand(
            chart,
            this::select,
            why ->
                getViewSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setErrorMessage(why.isEmpty() ? null : why));
    canvas = Optional.of(chart);
    details = Optional.of(tabs);
    menu =
        Optional.of(
            new BoardMenu(
                getViewSite().getActionBars(),
                chart,
                hand,
                finder::activate,
                ScheduleView::openSource));
    follow(
        chart,
        state -> {
          header.show(state);
          chart.show(
              state.result(),
              state.running()
                  ? "Looking for a first schedule…"
                  : state
                      .result()
                      .map(Figures::meaning)
                      .orElse("Open a model, and press Solve (F5)."));
          hand.show(state.board());
          finder.show(state.result().map(Result::problem));
          tabs.show(state);
          tabs.select(chart.selected());
          menu.ifPresent(BoardMenu::update);
        });
  }

  public GanttCanvas canvas() {
    return canvas.orElseThrow();
  }

  private void select(int job) {
    canvas().select(job);
    details.orElseThrow().select(job);
    menu.ifPresent(BoardMenu::update);
  }

  private void showOnlyLate(boolean onlyLate) {
    canvas().showOnlyLate(onlyLate);
    details.orElseThrow().showOnlyLate(onlyLate);
    details.orElseThrow().select(canvas().selected());
  }

  private static void openSource(int job) {
    RunState state = Sessions.INSTANCE.state();
    state
        .file()
        .ifPresent(
            model -> Editors.openJob(model, state.result().orElseThrow().problem().jobName(job)));
  }
}
