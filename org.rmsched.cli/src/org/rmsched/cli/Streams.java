package org.rmsched.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.solver.input.BadInput;
import org.rmsched.solver.input.Input;
import org.rmsched.solver.input.Problems;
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
    Input input = Input.read(file);
    input.validShop();
    say(input.report());
    return input;
  }

  Shop shop(Path file) throws BadInput {
    return input(file).validShop();
  }

  Problem problem(Path file) throws BadInput {
    return Problems.of(shop(file));
  }
}
