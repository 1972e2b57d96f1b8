package org.rmsched.api.lists;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.Work;
import org.rmsched.solver.problem.Labels;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Says what each setup of a schedule changes from and to. */
final class Changeovers {
  private static final String TO = " to ";

  private final Shop shop;
  private final Problem problem;
  private final List<Labels.Column> attributes;

  /** By job: the one before it on its machine, or -1. */
  private final int[] before;

  Changeovers(Shop shop, Problem problem, Schedule schedule) {
    this.shop = shop;
    this.problem = problem;
    List<String> names = shop.getAttributes().stream().map(Attribute::getName).toList();
    attributes =
        problem.labels().columns().stream()
            .filter(column -> names.contains(column.heading()))
            .toList();
    before = new int[problem.jobs()];
    for (List<Slot> row : schedule.rows()) {
      for (int place = 0; place < row.size(); place++) {
        before[row.get(place).job()] = place == 0 ? -1 : row.get(place - 1).job();
      }
    }
  }

  boolean isAttribute(Work.Column column) {
    return column.type() == Work.Type.CARRIED
        && attributes.stream().anyMatch(attribute -> attribute.heading().equals(column.title()));
  }

  /** As in "White to Red; width 40 to 60". It is empty for a job without a setup. */
  String of(Slot slot) {
    int job = slot.job();
    int last = before[job];
    if (slot.setup() == 0) {
      return "";
    }
    if (last < 0) {
      Family held = shop.getMachines().get(slot.machine()).getHolds();
      return held == null ? "First setup" : change(held.getName(), product(job));
    }
    return Stream.concat(
            Stream.of(change(product(last), product(job))),
            attributes.stream()
                .filter(column -> !column.cells().get(last).equals(column.cells().get(job)))
                .map(
                    column ->
                        column.heading() + " " + value(column, last) + TO + value(column, job)))
        .collect(Collectors.joining("; "));
  }

  private static String change(String from, String to) {
    return from.equals(to) ? from + " again" : from + TO + to;
  }

  private static String value(Labels.Column column, int job) {
    return column.cells().get(job).isEmpty() ? "(none)" : column.cells().get(job);
  }

  private String product(int job) {
    String family = problem.orders().family(job);
    return family.isEmpty() ? problem.jobName(job) : family;
  }
}
