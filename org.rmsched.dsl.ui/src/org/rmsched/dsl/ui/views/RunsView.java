package org.rmsched.dsl.ui.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.rmsched.api.board.Board;
import org.rmsched.api.board.KeptRun;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.PlanFile;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.launch.KeptRuns;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.report.Difference;

/** The kept runs: to show again, name, export and compare. */
public final class RunsView extends ViewPart {
  private final Map<IAction, Integer> needs = new LinkedHashMap<>();
  private Optional<SortedTable<KeptRun>> table = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    SortedTable<KeptRun> runs = new SortedTable<>(parent, SWT.MULTI);
    table = Optional.of(runs);
    Function<KeptRun, String> name =
        run -> run.name().isEmpty() ? String.valueOf(run.model().getFileName()) : run.name();
    runs.words("Run", 100, name, Comparator.comparing(name))
        .words("Made", 100, KeptRun::time, Comparator.comparing(KeptRun::made))
        .words("Method", 70, KeptRun::method, Comparator.comparing(KeptRun::method))
        .words("Status", 70, KeptRun::status, Comparator.comparing(KeptRun::status))
        .words("Result", 200, KeptRun::goals, Comparator.comparing(KeptRun::goals));
    runs.on(SWT.DefaultSelection, run -> show(run, view -> {}));
    runs.control().addListener(SWT.Selection, event -> update());
    IAction compare = action("Compare Two Runs", "compare", 2, this::compare);
    IAction rename = action("Name...", "keep", 1, () -> rename(selection().get(0)));
    IAction delete = action("Delete", "", 1, () -> delete(selection().get(0)));
    IAction open = Ui.action("Open a Plan from a File...", "table", this::askForPlan);
    MenuManager exports = new MenuManager("Export");
    for (Export export : Export.values()) {
      exports.add(
          action(
              export.title + "...",
              "",
              1,
              () ->
                  show(
                      selection().get(0),
                      view ->
                          Optional.of(Sessions.INSTANCE.state())
                              .filter(state -> export.suits(state.result().orElseThrow()))
                              .ifPresent(state -> export.ask(state, view.canvas())))));
    }
    MenuManager popup = new MenuManager();
    Stream.of(
            action("Show on the Board", "schedule", 1, () -> show(selection().get(0), view -> {})),
            rename,
            compare,
            delete,
            open)
        .forEach(popup::add);
    popup.add(exports);
    runs.control().setMenu(popup.createContextMenu(runs.control()));
    org.eclipse.ui.IActionBars bars = getViewSite().getActionBars();
    Stream.of(compare, rename, open).forEach(bars.getToolBarManager()::add);
    bars.setGlobalActionHandler(ActionFactory.RENAME.getId(), rename);
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
    KeptRuns.INSTANCE.listen(
        runs.control(),
        kept -> {
          runs.show(kept);
          update();
        });
  }

  /** It works on so many selected runs. */
  private IAction action(String text, String icon, int runs, Runnable task) {
    IAction action = Ui.action(text, icon, task);
    needs.put(action, runs);
    return action;
  }

  private void update() {
    needs.forEach((action, runs) -> action.setEnabled(selection().size() == runs));
  }

  private List<KeptRun> selection() {
    return table.orElseThrow().selection();
  }

  private static void show(KeptRun run, Consumer<ScheduleView> then) {
    KeptRuns.INSTANCE.submit(
        store -> {
          Board board = store.open(run);
          put(
              new Board(
                  board.shop(),
                  board
                      .result()
                      .withNote(
                          "This is the run " + run.title() + ", with the model's data as it was.")),
              run.model(),
              then);
        });
  }

  private static void put(Board board, Path model, Consumer<ScheduleView> then) {
    Ui.onUi(
        () -> {
          Sessions.INSTANCE.open(board, model);
          Ui.showView(ScheduleView.ID).map(ScheduleView.class::cast).ifPresent(then);
        });
  }

  /** Sets the two selected runs side by side, the older first. */
  public void compare() {
    List<KeptRun> runs = selection().stream().sorted(Comparator.comparing(KeptRun::made)).toList();
    KeptRuns.INSTANCE.submit(
        store -> {
          Difference difference =
              Difference.of(store.open(runs.get(0)).result(), store.open(runs.get(1)).result());
          Ui.onUi(
              () ->
                  Ui.showView(Ui.DIFFERENCE_VIEW)
                      .ifPresent(
                          view ->
                              ((DifferenceView) view)
                                  .show(runs.get(0).title(), runs.get(1).title(), difference)));
        });
  }

  private void rename(KeptRun run) {
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            "Name the Run",
            "A run with a name is kept until you delete it:",
            run.name(),
            null);
    if (dialog.open() == Window.OK) {
      String name = dialog.getValue().strip();
      KeptRuns.INSTANCE.submit(store -> store.rename(run, name));
    }
  }

  private void delete(KeptRun run) {
    if (MessageDialog.openConfirm(
        getSite().getShell(), "Delete", "Delete the run " + run.title() + "?")) {
      KeptRuns.INSTANCE.submit(store -> store.delete(run));
    }
  }

  /** For the model in the editor, or else that of the board. */
  private void askForPlan() {
    Optional<Path> model =
        ModelFiles.modelOf(Ui.page().getActiveEditor()).or(() -> Sessions.INSTANCE.state().file());
    if (model.isEmpty()) {
      MessageDialog.openInformation(
          getSite().getShell(), "No Model", "Open the plan's model first.");
      return;
    }
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
    dialog.setText("Open a Plan of " + model.get().getFileName());
    dialog.setFilterPath(String.valueOf(model.get().getParent()));
    Optional.ofNullable(dialog.open()).ifPresent(plan -> openPlan(model.get(), Path.of(plan)));
  }

  /** Puts a plan's file on the board, and keeps it under the file's name. */
  public static void openPlan(Path model, Path plan) {
    KeptRuns.INSTANCE.submit(
        store -> {
          Board board = Board.of(Engine.load(model).validShop(), PlanFile.read(plan), 0);
          store.keep(board, model, String.valueOf(plan.getFileName()));
          put(board, model, view -> {});
        });
  }

  @Override
  public void setFocus() {
    table.ifPresent(runs -> runs.control().setFocus());
  }
}
