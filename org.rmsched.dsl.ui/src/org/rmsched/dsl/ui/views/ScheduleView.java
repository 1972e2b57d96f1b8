package org.rmsched.dsl.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.rmsched.dsl.ide.Navigation;
import org.rmsched.dsl.ui.editor.Editors;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.report.Figures;
import org.rmsched.solver.run.Result;

/** The latest run: its figures, its Gantt chart and its tables, live. */
public final class ScheduleView extends SessionView {
  public static final String ID = Ui.SCHEDULE_VIEW;

  private Optional<GanttCanvas> canvas = Optional.empty();
  private Optional<Details> details = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Header header = new Header(parent);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    SashForm split = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    GanttCanvas chart = new GanttCanvas(split, this::select, ScheduleView::openSource);
    Details tabs = new Details(split, this::select, ScheduleView::openSource);
    canvas = Optional.of(chart);
    details = Optional.of(tabs);
    split.setWeights(69, 31);
    List<IAction> actions = fillToolBar(chart);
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
          tabs.show(state);
          actions.forEach(
              action -> action.setEnabled(state.result().flatMap(Result::schedule).isPresent()));
        });
  }

  public GanttCanvas canvas() {
    return canvas.orElseThrow();
  }

  private void select(int job) {
    canvas().select(job);
    details.orElseThrow().select(job);
  }

  private static void openSource(int job) {
    RunState state = Sessions.INSTANCE.state();
    String name = state.result().orElseThrow().problem().jobName(job);
    state
        .file()
        .flatMap(Editors::open)
        .ifPresent(
            editor ->
                Navigation.job(editor.analysis(), name)
                    .ifPresentOrElse(
                        editor::reveal,
                        () -> editor.tell("The model no longer has a job " + name + ".")));
  }

  private List<IAction> fillToolBar(GanttCanvas chart) {
    MenuManager formats = new MenuManager();
    for (Export export : Export.values()) {
      formats.add(
          action(
              export.title + "...", "export", () -> export.ask(Sessions.INSTANCE.state(), chart)));
    }
    org.eclipse.swt.widgets.Menu menu = formats.createContextMenu(chart);
    chart.setMenu(menu);
    List<IAction> actions =
        List.of(
            action("Zoom In (+, or Ctrl and the wheel)", "zoom-in", chart::zoomIn),
            action("Zoom Out (-)", "zoom-out", chart::zoomOut),
            action("Fit (0)", "fit", chart::fit),
            action("Export", "export", () -> menu.setVisible(true)));
    actions.forEach(getViewSite().getActionBars().getToolBarManager()::add);
    formats.addMenuListener(
        shown ->
            Arrays.stream(formats.getItems())
                .forEach(
                    item ->
                        ((ActionContributionItem) item)
                            .getAction()
                            .setEnabled(actions.get(0).isEnabled())));
    return actions;
  }

  private static IAction action(String text, String icon, Runnable task) {
    return new Action(text, Ui.icon(icon)) {
      @Override
      public void run() {
        task.run();
      }
    };
  }
}
