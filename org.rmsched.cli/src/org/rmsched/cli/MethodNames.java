package org.rmsched.cli;

import java.util.Iterator;
import org.rmsched.model.text.Words;
import org.rmsched.solver.Methods;
import org.rmsched.solver.run.Method;

/** Reads methods' names, and lists them for help texts. */
final class MethodNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Methods.names().iterator();
  }

  static Method method(String name) {
    return Methods.named(name.strip())
        .orElseThrow(
            () ->
                new BadUsage(
                    "There is no method "
                        + Words.quote(name)
                        + "."
                        + Words.didYouMean(Words.nearest(name, Methods.names()))
                        + " Choose "
                        + Words.choice(Methods.names())
                        + "."));
  }
}
