package org.rmsched.solver;

import java.util.List;
import java.util.Optional;
import org.rmsched.solver.auto.AutoMethod;
import org.rmsched.solver.auto.SearchMethod;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.thesis.AssignmentMethod;
import org.rmsched.solver.thesis.LptMethod;
import org.rmsched.solver.thesis.PositionalMethod;
import org.rmsched.solver.thesis.TimeMethod;
import org.rmsched.solver.timed.cpsat.CircuitMethod;
import org.rmsched.solver.timed.search.EddMethod;

/** Every method, in the order in which they are shown. */
public final class Methods {
  public static final List<Method> ALL =
      List.of(
          new AutoMethod(),
          new SearchMethod(),
          new LptMethod(),
          new AssignmentMethod(),
          new PositionalMethod(),
          new TimeMethod(),
          new CircuitMethod(),
          new EddMethod());

  public static final Method DEFAULT = ALL.get(0);

  private Methods() {}

  public static List<String> names() {
    return ALL.stream().map(Method::name).toList();
  }

  public static Optional<Method> named(String name) {
    return ALL.stream().filter(method -> method.name().equalsIgnoreCase(name)).findFirst();
  }
}
