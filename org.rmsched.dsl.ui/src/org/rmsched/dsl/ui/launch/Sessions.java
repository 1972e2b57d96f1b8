package org.rmsched.dsl.ui.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.rmsched.api.board.Board;
import org.rmsched.dsl.ui.files.ModelTexts;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.solver.run.Result;

/** Holds the one session that the views show, and tells them of its changes on the UI thread. */
public final class Sessions {
  public static final Sessions INSTANCE = new Sessions();

  private final List<Consumer<RunState>> listeners = new CopyOnWriteArrayList<>();
  private final AtomicBoolean telling = new AtomicBoolean();
  private Optional<Session> current = Optional.empty();
  private volatile RunState state = RunState.NONE;
  private final Edits edits = new Edits();

  /** Whether the board has edits that no kept run has. */
  private boolean isUnkept;

  private Sessions() {
    ModelTexts.INSTANCE.listen(this::modelSeen);
  }

  public RunState state() {
    return state;
  }

  /** The listener hears the present state at once. */
  public void listen(Consumer<RunState> listener) {
    listeners.add(listener);
    listener.accept(state);
  }

  public void forget(Consumer<RunState> listener) {
    listeners.remove(listener);
  }

  /** Starts a session, in place of one that is still running. */
  synchronized void start(Settings settings) {
    edits.clear();
    start(settings, Optional.empty());
  }

  /**
   * Solves what the board has not pinned or frozen, in its model as that is now. Undo leads back.
   */
  public synchronized void solveTheRest() {
    for (Board board : state.board().stream().toList()) {
      try {
        Path file = state.file().orElseThrow();
        Settings settings =
            Files.exists(file)
                ? Settings.read(Shortcut.configuration(file, false))
                : Settings.of(file, false);
        edits.leave(board);
        start(settings, Optional.of(board));
      } catch (CoreException e) {
        Ui.log(e);
      }
    }
  }

  /** Takes an edit of the board. */
  public synchronized void edit(UnaryOperator<Board> edit) {
    state
        .board()
        .ifPresent(
            old ->
                Optional.of(edit.apply(old))
                    .filter(board -> board != old)
                    .ifPresent(
                        board -> {
                          edits.leave(old);
                          put(board);
                        }));
  }

  public synchronized boolean canStep(boolean back) {
    return !state.running() && edits.canStep(back);
  }

  /** Undoes an edit, or redoes one. */
  public synchronized void step(boolean back) {
    if (canStep(back)) {
      put(edits.step(back, state.board()));
    }
  }

  private void put(Board board) {
    isUnkept = true;
    set(state.ended("").of(board.shop()).showing(board.result()));
  }

  /** Shows a plan that was kept, or read from a file. */
  public synchronized void open(Board board, Path model) {
    keepEdits();
    stop();
    current = Optional.empty();
    edits.clear();
    set(RunState.starting(Optional.of(model)).of(board.shop()).showing(board.result()).ended(""));
  }

  /** Adds the board to the kept runs. */
  public synchronized void keep(String name) {
    isUnkept = false;
    state
        .board()
        .ifPresent(
            board -> state.file().ifPresent(model -> KeptRuns.INSTANCE.keep(board, model, name)));
  }

  private void keepEdits() {
    if (isUnkept) {
      keep("");
    }
  }

  synchronized void ended(Session session, String trouble) {
    if (current.equals(Optional.of(session))) {
      set(state.ended(trouble));
      keep("");
    }
  }

  private void start(Settings settings, Optional<Board> from) {
    keepEdits();
    stop();
    Session session = new Session(settings, from, this);
    current = Optional.of(session);
    update(
        session,
        old -> RunState.starting(settings.path().or(() -> from.flatMap(board -> old.file()))));
    Ui.onUi(
        () -> {
          try {
            Ui.page().showView(Ui.SCHEDULE_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            Ui.page()
                .bringToTop(
                    Ui.page()
                        .showView(
                            settings.compares() ? Ui.COMPARISON_VIEW : Ui.SCHEDULE_VIEW,
                            null,
                            IWorkbenchPage.VIEW_VISIBLE));
          } catch (PartInitException e) {
            Ui.log(e);
          }
        });
    session.schedule();
  }

  public synchronized void stop() {
    current.ifPresent(Session::stop);
  }

  public synchronized void shutDown() {
    keepEdits();
    process().ifPresent(ProcessHandle::destroyForcibly);
    stop();
    current = Optional.empty();
  }

  /** The solver's process, once there is one. */
  public synchronized Optional<ProcessHandle> process() {
    return current.flatMap(Session::process);
  }

  /** Shows one of a comparison's results. */
  public synchronized void show(Result result) {
    keepEdits();
    current.ifPresent(session -> update(session, old -> old.showing(result)));
  }

  /** Hears what a model's text is now. */
  synchronized void modelSeen(Path file, String text) {
    current
        .filter(session -> state.file().equals(Optional.of(file)))
        .ifPresent(session -> update(session, old -> old.withStale(session.differsFrom(text))));
  }

  /** A session that was replaced is not heard. */
  synchronized void update(Session session, UnaryOperator<RunState> change) {
    if (current.equals(Optional.of(session))) {
      set(change.apply(state));
    }
  }

  private void set(RunState next) {
    state = next;
    if (telling.compareAndSet(false, true)) {
      Ui.onUi(
          () -> {
            telling.set(false);
            listeners.forEach(listener -> listener.accept(state));
          });
    }
  }
}
