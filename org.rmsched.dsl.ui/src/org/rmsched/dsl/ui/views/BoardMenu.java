package org.rmsched.dsl.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.rmsched.api.board.Board;
import org.rmsched.api.input.TypedTime;
import org.rmsched.dsl.ui.launch.Sessions;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.solver.problem.Problem;

/** All that can be done with the board, for its menus, its toolbar and its keys. */
final class BoardMenu {
  private final GanttCanvas canvas;
  private final Map<IAction, BooleanSupplier> conditions = new LinkedHashMap<>();
  private final Map<Character, IAction> keys = new HashMap<>();
  private final List<List<IAction>> groups = new ArrayList<>();
  private final List<IAction> exports = new ArrayList<>();
  private final Sessions sessions = Sessions.INSTANCE;

  BoardMenu(
      org.eclipse.ui.IActionBars bars,
      GanttCanvas canvas,
      BoardHand hand,
      Runnable find,
      IntConsumer open) {
    this.canvas = canvas;
    IAction undo =
        action(
            "Undo\tCtrl+Z",
            "undo",
            () -> sessions.edits().canStep(true),
            () -> sessions.edits().step(true));
    IAction redo =
        action(
            "Redo\tCtrl+Shift+Z",
            "redo",
            () -> sessions.edits().canStep(false),
            () -> sessions.edits().step(false));
    IAction pin =
        key(
            'p',
            action(
                "Pin or Unpin\tP",
                "pin",
                this::hasJob,
                () ->
                    sessions
                        .edits()
                        .apply(
                            board ->
                                board.withPin(
                                    canvas.selected(), !board.isPinned(canvas.selected())))));
    IAction rest =
        key('r', action("Solve the Rest\tR", "solve", this::hasBoard, this::solveTheRest));
    IAction keep =
        key(
            'k',
            action(
                "Keep as a Run...\tK",
                "keep",
                this::hasBoard,
                () ->
                    ask("Keep as a Run", "Name:", "", name -> Optional.empty())
                        .ifPresent(sessions.edits()::keep)));
    IAction search = action("Find a Job\tCtrl+F", "", this::hasChart, find);
    groups.add(List.of(undo, redo));
    groups.add(moves(hand));
    groups.add(Stream.of(List.of(pin), freezes(), List.of(rest)).flatMap(List::stream).toList());
    groups.add(
        List.of(
            search,
            key(
                SWT.CR,
                action(
                    "Go to the Job's Data\tEnter",
                    "",
                    () -> canvas.selected() >= 0,
                    () -> open.accept(canvas.selected()))),
            keep));
    for (Export export : Export.values()) {
      exports.add(
          action(
              export.title + "...",
              "",
              () -> sessions.state().result().filter(export::suits).isPresent(),
              () -> export.ask(sessions.state(), canvas)));
    }
    MenuManager popup = new MenuManager();
    fill(popup);
    canvas.setMenu(popup.createContextMenu(canvas));
    fill(bars.getMenuManager());
    fillToolBar(bars.getToolBarManager(), List.of(undo, redo, pin, keep), rest);
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.setGlobalActionHandler(ActionFactory.FIND.getId(), search);
    canvas.addListener(SWT.KeyDown, this::press);
  }

  private List<IAction> moves(BoardHand hand) {
    return List.of(
        action("Move Earlier\tShift+Left", "", this::hasJob, () -> hand.move(-1, 0)),
        action("Move Later\tShift+Right", "", this::hasJob, () -> hand.move(1, 0)),
        action("Move to a Machine Above\tShift+Up", "", this::hasJob, () -> hand.move(0, -1)),
        action("Move to a Machine Below\tShift+Down", "", this::hasJob, () -> hand.move(0, 1)));
  }

  private List<IAction> freezes() {
    return List.of(
        key(
            'f',
            action(
                "Freeze All Before This Job\tF",
                "",
                this::hasJob,
                () ->
                    sessions
                        .edits()
                        .apply(
                            board -> board.withFreeze(board.slotOf(canvas.selected()).start())))),
        key('t', action("Freeze Until...\tT", "", this::hasBoard, this::askForFreeze)),
        key(
            'u',
            action(
                "Unfreeze\tU",
                "",
                () -> sessions.state().board().filter(board -> board.freeze() > 0).isPresent(),
                () -> sessions.edits().apply(board -> board.withFreeze(0)))));
  }

  private void fillToolBar(
      org.eclipse.jface.action.IToolBarManager bar, List<IAction> edits, IAction rest) {
    edits.forEach(bar::add);
    ActionContributionItem worded = new ActionContributionItem(rest);
    worded.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    bar.add(worded);
    org.eclipse.swt.widgets.Menu formats = exportMenu().createContextMenu(canvas);
    bar.add(
        action("Zoom In (+, or Ctrl and the wheel)", "zoom-in", this::hasChart, canvas::zoomIn));
    bar.add(action("Zoom Out (-)", "zoom-out", this::hasChart, canvas::zoomOut));
    bar.add(action("Fit (0)", "fit", this::hasChart, canvas::fit));
    bar.add(action("Export", "export", this::hasChart, () -> formats.setVisible(true)));
  }

  private void press(Event event) {
    IAction action = keys.get(Character.toLowerCase(event.character));
    if (action != null
        && (event.stateMask & ~SWT.SHIFT & SWT.MODIFIER_MASK) == 0
        && conditions.get(action).getAsBoolean()) {
      action.run();
    }
  }

  private void fill(IMenuManager menu) {
    for (List<IAction> group : groups) {
      group.forEach(menu::add);
      menu.add(new Separator());
    }
    menu.add(exportMenu());
  }

  private MenuManager exportMenu() {
    MenuManager menu = new MenuManager("Export");
    exports.forEach(menu::add);
    return menu;
  }

  /** Must follow each change of the board or of the selection. */
  void update() {
    conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
  }

  private IAction action(String text, String icon, BooleanSupplier condition, Runnable task) {
    IAction action = Ui.action(text, icon, task);
    action.setToolTipText(text.replaceFirst("\t(.*)", " ($1)"));
    conditions.put(action, condition);
    return action;
  }

  private IAction key(char key, IAction action) {
    keys.put(key, action);
    return action;
  }

  private boolean hasChart() {
    return canvas.chart().isPresent();
  }

  private boolean hasBoard() {
    return Sessions.INSTANCE.state().board().isPresent();
  }

  private boolean hasJob() {
    return hasBoard() && canvas.selected() >= 0;
  }

  private void solveTheRest() {
    if (Ui.page().saveAllEditors(true)) {
      Sessions.INSTANCE.solveTheRest();
    }
  }

  private void askForFreeze() {
    Board board = Sessions.INSTANCE.state().board().orElseThrow();
    Function<String, Optional<String>> objection =
        typed -> {
          try {
            TypedTime.read(typed, board.shop());
            return Optional.empty();
          } catch (IllegalArgumentException e) {
            return Optional.ofNullable(e.getMessage());
          }
        };
    Problem problem = board.problem();
    ask(
            "Freeze",
            "Keep all jobs that start before:",
            problem.instants().hasDates()
                ? problem.instants().iso(board.freeze()).replace('T', ' ')
                : problem.lengths().format(board.freeze()),
            objection)
        .ifPresent(typed -> Sessions.INSTANCE.edits().apply(old -> old.withFreezeAt(typed)));
  }

  private Optional<String> ask(
      String title, String label, String first, Function<String, Optional<String>> objection) {
    InputDialog dialog =
        new InputDialog(
            canvas.getShell(), title, label, first, typed -> objection.apply(typed).orElse(null));
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }
}
