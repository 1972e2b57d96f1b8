package org.rmsched.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;

/** Finds jobs by a part of their name, their family or a column that they carry along. */
public final class JobSearch {
  private JobSearch() {}

  /** In the model's order, but a job of just that name comes first. A blank text finds none. */
  public static List<Integer> matches(Problem problem, String typed) {
    String text = typed.strip();
    String lower = text.toLowerCase(Locale.ROOT);
    return IntStream.range(0, text.isEmpty() ? 0 : problem.jobs())
        .filter(
            job ->
                texts(problem, job).anyMatch(own -> own.toLowerCase(Locale.ROOT).contains(lower)))
        .boxed()
        .sorted(Comparator.comparing(job -> !problem.jobName(job).equals(text)))
        .toList();
  }

  private static Stream<String> texts(Problem problem, int job) {
    return Stream.concat(
        Stream.of(problem.jobName(job), problem.orders().family(job)),
        problem.labels().columns().stream().map(column -> column.cells().get(job)));
  }
}
