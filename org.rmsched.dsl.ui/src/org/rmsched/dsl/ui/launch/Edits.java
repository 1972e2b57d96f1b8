package org.rmsched.dsl.ui.launch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.rmsched.api.board.Board;

/** The boards that Undo and Redo lead to. */
final class Edits {
  private static final int MOST_STEPS = 200;

  private final Deque<Board> earlier = new ArrayDeque<>();
  private final Deque<Board> later = new ArrayDeque<>();

  /** Notes a board that is being replaced. */
  void leave(Board board) {
    earlier.push(board);
    later.clear();
    if (earlier.size() > MOST_STEPS) {
      earlier.removeLast();
    }
  }

  boolean canStep(boolean back) {
    return !(back ? earlier : later).isEmpty();
  }

  /** Undoes or redoes. There may be no board now, as after a run that found no schedule. */
  Board step(boolean back, Optional<Board> now) {
    now.ifPresent((back ? later : earlier)::push);
    return (back ? earlier : later).pop();
  }

  void clear() {
    earlier.clear();
    later.clear();
  }
}
