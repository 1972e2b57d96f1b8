package org.rmsched.api.worker;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;

/** What the parent asks of the child: these methods on this problem, one after another. */
public record Request(Problem problem, List<String> methods, double seconds, int threads, long seed)
    implements Serializable {
  public Request {
    methods = List.copyOf(methods);
  }

  Limits limits() {
    return new Limits(seconds, threads, seed, OptionalLong.empty());
  }
}
