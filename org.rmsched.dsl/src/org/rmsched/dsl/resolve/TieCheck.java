package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.scope.Context;
import org.rmsched.model.Precedence;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.ShopPackage;

/** Reports jobs that wait for each other in a cycle, and rules that tie nothing. */
final class TieCheck {
  private TieCheck() {}

  static void check(Context context) {
    List<Integer> cycle = Precedence.cycle(Precedence.of(context.shop));
    if (!cycle.isEmpty()) {
      context.findings.add(
          Code.CYCLE,
          context.jobParts.place(ShopPackage.Literals.JOB__AFTER, cycle.get(0)).orElseThrow(),
          Precedence.complaint(cycle.stream().map(context.jobs::written).toList()));
    }
    List<Job> jobs = context.shop.getJobs();
    IntStream.range(0, jobs.size())
        .filter(
            job ->
                jobs.get(job).getLag().signum() > 0
                    && context.jobParts.place(ShopPackage.Literals.JOB__AFTER, job).isEmpty())
        .limit(1)
        .forEach(
            job ->
                context.findings.add(
                    Code.NO_EFFECT,
                    context.jobParts.place(ShopPackage.Literals.JOB__LAG, job).orElseThrow(),
                    "The lag of "
                        + context.jobs.written(job)
                        + " has no effect, because it is after no job."));
  }
}
