package org.rmsched.dsl.ui.launch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.rmsched.api.board.Board;

/**
 * The planner's edits of the board that the {@link Sessions} show: with Undo, Redo and keeping. It
 * goes by their lock.
 */
public final class Edits {
  private static final int MOST_STEPS = 200;

  private final Sessions sessions;
  private final Deque<Board> earlier = new ArrayDeque<>();
  private final Deque<Board> later = new ArrayDeque<>();

  /** Whether the board has edits that no kept run has. */
  private boolean isUnkept;

  Edits(Sessions sessions) {
    this.sessions = sessions;
  }

  /** Takes an edit of the board, if there is one and the edit changes it. */
  public void apply(UnaryOperator<Board> edit) {
    synchronized (sessions) {
      Optional<Board> old = sessions.state().board();
      if (old.isEmpty()) {
        return;
      }
      Board edited = edit.apply(old.get());
      if (edited != old.get()) {
        leave(old.get());
        put(edited);
      }
    }
  }

  public boolean canStep(boolean back) {
    synchronized (sessions) {
      return !sessions.state().running() && !(back ? earlier : later).isEmpty();
    }
  }

  /**
   * Undoes an edit, or redoes one. There may be no board now, as after a run that found no
   * schedule.
   */
  public void step(boolean back) {
    synchronized (sessions) {
      if (canStep(back)) {
        sessions.state().board().ifPresent((back ? later : earlier)::push);
        put((back ? earlier : later).pop());
      }
    }
  }

  /** Adds the board to the kept runs. */
  public void keep(String name) {
    synchronized (sessions) {
      isUnkept = false;
      RunState state = sessions.state();
      if (state.board().isPresent() && state.file().isPresent()) {
        KeptRuns.INSTANCE.keep(state.board().get(), state.file().get(), name);
      }
    }
  }

  /** Must come before the board is replaced, so that no edit is lost. */
  void keepUnkept() {
    if (isUnkept) {
      keep("");
    }
  }

  /** Notes a board that Undo is to lead back to. */
  void leave(Board board) {
    earlier.push(board);
    later.clear();
    if (earlier.size() > MOST_STEPS) {
      earlier.removeLast();
    }
  }

  void clear() {
    earlier.clear();
    later.clear();
  }

  private void put(Board board) {
    isUnkept = true;
    sessions.set(sessions.state().ended("").of(board.shop()).showing(board.result()));
  }
}
