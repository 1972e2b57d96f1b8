package org.rmsched.dsl.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.rmsched.api.board.Board;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.Comparison;
import org.rmsched.solver.run.Result;

/**
 * All that the views show of the latest session, at one moment.
 *
 * @param file empty before the first run
 * @param result the run under way, the last one, or the one chosen in a comparison
 * @param shop the result's
 * @param history each method's best and bound over time
 * @param trouble why the session failed, or empty
 * @param stale whether the model has changed since the run
 */
public record RunState(
    Optional<Path> file,
    boolean running,
    Optional<Result> result,
    Optional<Shop> shop,
    Map<String, List<Sample>> history,
    Comparison comparison,
    String trouble,
    boolean stale) {
  static final RunState NONE =
      new RunState(
          Optional.empty(),
          false,
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          new Comparison(List.of()),
          "",
          false);

  /** Where a run stood at some time, in ticks. */
  public record Sample(double seconds, OptionalLong best, OptionalLong bound) {}

  public String fileName() {
    return file.map(path -> String.valueOf(path.getFileName())).orElse("");
  }

  /** The history of the result. */
  public List<Sample> samples() {
    return result.map(known -> history.get(known.method())).orElse(List.of());
  }

  /** The plan, once it can be edited. */
  public Optional<Board> board() {
    return result
        .filter(known -> !running && known.schedule().isPresent())
        .flatMap(known -> shop.map(own -> new Board(own, known)));
  }

  static RunState starting(Optional<Path> file) {
    return new RunState(
        file, true, Optional.empty(), Optional.empty(), Map.of(), NONE.comparison, "", false);
  }

  RunState of(Shop other) {
    return new RunState(
        file, running, result, Optional.of(other), history, comparison, trouble, stale);
  }

  RunState showing(Result shown) {
    return new RunState(
        file, running, Optional.of(shown), shop, history, comparison, trouble, stale);
  }

  RunState progressed(Result now) {
    List<Sample> samples = new ArrayList<>(history.getOrDefault(now.method(), List.of()));
    if (samples.isEmpty()
        || !samples.get(samples.size() - 1).best().equals(now.objective())
        || !samples.get(samples.size() - 1).bound().equals(now.lowerBound())) {
      samples.add(new Sample(now.seconds(), now.objective(), now.lowerBound()));
    }
    Map<String, List<Sample>> longer = new HashMap<>(history);
    longer.put(now.method(), samples);
    return new RunState(file, running, Optional.of(now), shop, longer, comparison, trouble, stale);
  }

  RunState compared(Comparison.Entry entry) {
    return new RunState(
        file, running, result, shop, history, comparison.with(entry), trouble, stale);
  }

  /** After a comparison it shows the best plan. */
  RunState ended(String why) {
    return new RunState(
        file, false, comparison.best().or(() -> result), shop, history, comparison, why, stale);
  }

  RunState withStale(boolean changed) {
    return new RunState(file, running, result, shop, history, comparison, trouble, changed);
  }
}
