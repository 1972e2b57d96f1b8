package org.rmsched.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;

/** How several methods did on one problem, as in section 4 of the thesis. */
public record Comparison(List<Entry> entries) {
  /**
   * One method's outcome.
   *
   * @param refusal why there is no result; else empty
   */
  public record Entry(String method, Optional<Result> result, String refusal) {
    public String status() {
      return result.map(known -> known.status().toString()).orElse("refused");
    }

    /** A figure of the result, or nothing. */
    public String figure(Function<Result, String> figure) {
      return result.map(figure).orElse("");
    }
  }

  /** This comparison with one more entry. */
  public Comparison with(Entry entry) {
    return new Comparison(Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  /** The best value that any of the methods found. */
  public OptionalLong reference() {
    return results().flatMapToLong(result -> result.objective().stream()).min();
  }

  /**
   * The result with the best schedule, goal by goal. Of equals it is the first that is proven, or
   * else the first.
   */
  public Optional<Result> best() {
    return results()
        .filter(result -> result.schedule().isPresent())
        .min(
            Comparator.<Result, long[]>comparing(
                    result -> result.schedule().orElseThrow().values(result.problem()),
                    Arrays::compare)
                .thenComparing(result -> result.status() != Status.OPTIMAL));
  }

  /** Whether some method's bound proves the reference optimal. */
  public boolean isReferenceOptimal() {
    return reference().isPresent()
        && results().anyMatch(result -> result.lowerBound().equals(reference()));
  }

  /** The thesis's PDR: (value - reference) / reference, in per cent. */
  public OptionalDouble deviation(Entry entry) {
    OptionalLong value = entry.result().map(Result::objective).orElse(OptionalLong.empty());
    if (value.isEmpty()) {
      return OptionalDouble.empty();
    }
    long reference = reference().orElseThrow();
    long excess = value.getAsLong() - reference;
    return excess == 0
        ? OptionalDouble.of(0)
        : reference == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(100.0 * excess / Math.abs(reference));
  }

  private Stream<Result> results() {
    return entries.stream().flatMap(entry -> entry.result().stream());
  }
}
