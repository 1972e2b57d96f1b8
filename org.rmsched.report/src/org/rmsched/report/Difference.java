package org.rmsched.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;

/**
 * Two plans side by side. They may be of different models, so jobs, machines and measures are
 * matched by name.
 */
public record Difference(List<Figure> measures, List<Shift> jobs) {
  /** A measure of both. It is empty where a plan's model does not have it. */
  public record Figure(String title, String first, String second, String change) {
    public boolean differs() {
      return !first.equals(second);
    }
  }

  /** A job that is not in the same place in both. A place is empty where a plan lacks the job. */
  public record Shift(String job, String first, String second, boolean changesMachine) {}

  private record Place(String machine, String start) {
    @Override
    public String toString() {
      return machine.isEmpty() ? "" : machine + ", " + start;
    }
  }

  /** Both have a schedule. The jobs that change machines come first. */
  public static Difference of(Result first, Result second) {
    Map<String, Place> before = places(first);
    Map<String, Place> after = places(second);
    Place none = new Place("", "");
    List<Shift> jobs = new ArrayList<>();
    for (String job : keys(before, after)) {
      Place one = before.getOrDefault(job, none);
      Place other = after.getOrDefault(job, none);
      if (!one.equals(other)) {
        jobs.add(
            new Shift(
                job, one.toString(), other.toString(), !one.machine().equals(other.machine())));
      }
    }
    jobs.sort(Comparator.comparing(shift -> !shift.changesMachine()));
    return new Difference(measures(first, second), jobs);
  }

  /** The measures alone, which is quicker. */
  public static List<Figure> measures(Result first, Result second) {
    Map<String, Measure> before = measures(first);
    Map<String, Measure> after = measures(second);
    return keys(before, after).stream()
        .map(
            title ->
                figure(
                    title,
                    Optional.ofNullable(before.get(title)),
                    Optional.ofNullable(after.get(title))))
        .toList();
  }

  private static Figure figure(String title, Optional<Measure> one, Optional<Measure> other) {
    int sign =
        one.isPresent() && other.isPresent()
            ? other.get().number().compareTo(one.get().number())
            : 0;
    return new Figure(
        title,
        one.map(Measure::text).orElse(""),
        other.map(Measure::text).orElse(""),
        sign < 0 ? "better" : sign > 0 ? "worse" : "");
  }

  private static Map<String, Measure> measures(Result result) {
    Map<String, Measure> measures = new LinkedHashMap<>();
    Measure.all(result.problem(), result.schedule().orElseThrow())
        .forEach(measure -> measures.put(measure.title(), measure));
    return measures;
  }

  private static Map<String, Place> places(Result result) {
    Problem problem = result.problem();
    Map<String, Place> places = new LinkedHashMap<>();
    result
        .schedule()
        .orElseThrow()
        .slots()
        .forEach(
            slot ->
                places.put(
                    problem.jobName(slot.job()),
                    new Place(
                        problem.machineName(slot.machine()),
                        problem.instants().format(slot.start()))));
    return places;
  }

  private static List<String> keys(Map<String, ?> one, Map<String, ?> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct().toList();
  }
}
