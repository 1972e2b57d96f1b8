package org.rmsched.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.problem.Problem;

/**
 * Where a command's output goes, and how it hears of Ctrl-C.
 *
 * @param out results
 * @param err progress and diagnostics
 * @param terminal whether a person is watching err
 */
record Streams(Writer out, PrintWriter err, boolean terminal, Interrupts interrupts) {
  void say(String text) {
    err.print(text);
    err.flush();
  }

  /** Reads a file, and shows its warnings. */
  Input input(Path file) throws BadInput {
    Input input = Engine.load(file);
    input.validShop();
    say(input.report());
    return input;
  }

  Shop shop(Path file) throws BadInput {
    return input(file).validShop();
  }

  Problem problem(Path file) throws BadInput {
    return input(file).problem();
  }

  /** What a command does with one of several files. It returns an exit status. */
  interface FileTask {
    int run(Path file) throws BadInput, IOException;
  }

  /** Goes through all the files, whatever is wrong with some, and returns the worst status. */
  int forEach(List<Path> files, FileTask task) throws IOException {
    int status = Exit.DONE;
    for (Path file : files) {
      try {
        status = Math.max(status, task.run(file));
        out.flush();
      } catch (BadInput e) {
        say(String.valueOf(e.getMessage()));
        status = Exit.BAD_INPUT;
      }
    }
    return status;
  }
}
