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
  private final Edits edits = new Edits(this);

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
    Optional<Board> board = state.board();
    if (board.isEmpty()) {
      return;
    }
    try {
      Path file = state.file().orElseThrow();
      Settings settings =
          Files.exists(file)
              ? Settings.read(Shortcut.configuration(file, false))
              : Settings.of(file, false);
      edits.leave(board.get());
      start(settings, board);
    } catch (CoreException e) {
      Ui.log(e);
    }
  }

  public Edits edits() {
    return edits;
  }

  /** Shows a plan that was kept, or read from a file. */
  public synchronized void open(Board board, Path model) {
    edits.keepUnkept();
    stop();
    current = Optional.empty();
    edits.clear();
    set(RunState.starting(Optional.of(model)).of(board.shop()).showing(board.result()).ended(""));
  }

  synchronized void ended(Session session, String trouble) {
    if (current.equals(Optional.of(session))) {
      set(state.ended(trouble));
      edits.keep("");
    }
  }

  private void start(Settings settings, Optional<Board> from) {
    edits.keepUnkept();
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
    edits.keepUnkept();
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
    edits.keepUnkept();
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

  void set(RunState next) {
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
