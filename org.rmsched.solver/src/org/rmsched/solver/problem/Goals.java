package org.rmsched.solver.problem;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;

/**
 * What a problem minimises.
 *
 * @param criteria each only breaks ties in those before it
 * @param costs by machine, in whole cost ticks; or none. The array must not be changed
 */
public record Goals(List<Criterion> criteria, long[] costs, BigDecimal costTick)
    implements Serializable {
  public Goals {
    criteria = List.copyOf(criteria);
  }

  /** Single measures, on machines that cost nothing. */
  public static Goals of(List<Goal> goals) {
    return new Goals(List.of(), new long[0], BigDecimal.ONE).instead(goals);
  }

  /** Single measures, with these costs. */
  public Goals instead(List<Goal> goals) {
    return new Goals(goals.stream().map(Criterion::of).toList(), costs, costTick);
  }

  /**
   * The same without an earlier plan, where no job can move. The first goal stays, as results tell
   * its value.
   */
  Goals withoutMoves() {
    return new Goals(
        IntStream.range(0, criteria.size())
            .filter(level -> level == 0 || criteria.get(level).has(goal -> goal != Goal.MOVES))
            .mapToObj(level -> criteria.get(level).without(Goal.MOVES))
            .toList(),
        costs,
        costTick);
  }

  Goals thenMoves() {
    return new Goals(
        Stream.concat(criteria.stream(), Stream.of(Criterion.of(Goal.MOVES))).toList(),
        costs,
        costTick);
  }

  /** Each measure that any goal has, in the order of their declaration. */
  public List<Goal> measures() {
    return criteria.stream()
        .flatMap(criterion -> criterion.parts().stream())
        .map(Criterion.Part::goal)
        .distinct()
        .sorted()
        .toList();
  }

  public long cost(int machine) {
    return costs.length == 0 ? 0 : costs[machine];
  }

  /** As a model writes them. */
  @Override
  public String toString() {
    return criteria.stream().map(Criterion::text).collect(Collectors.joining(" then "));
  }
}
