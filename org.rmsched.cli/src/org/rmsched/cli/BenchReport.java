package org.rmsched.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rmsched.report.Csv;
import org.rmsched.report.Figures;
import org.rmsched.report.TextTable;
import org.rmsched.solver.run.Status;

/** A campaign's runs as CSV, and summed up by size and method. */
record BenchReport(List<RunRecord> records, BestKnown best) {
  String csv() {
    return Csv.line(
            List.of(
                "file",
                "machines",
                "jobs",
                "method",
                "seed",
                "status",
                "value",
                "lower_bound",
                "gap_percent",
                "best_known",
                "deviation_percent",
                "seconds",
                "error"))
        + records.stream()
            .map(
                run ->
                    Csv.line(
                        List.of(
                            Csv.text(run.task().name()),
                            run.machines(),
                            run.jobs(),
                            run.task().method().name(),
                            Long.toString(run.task().seed()),
                            run.status(),
                            run.value(),
                            run.bound(),
                            run.gap(),
                            best.of(run.task()).map(BigDecimal::toPlainString).orElse(""),
                            Figures.percent(best.deviation(run)),
                            run.seconds(),
                            Csv.text(run.error()))))
            .collect(Collectors.joining());
  }

  String summary() {
    TextTable table =
        new TextTable(
            2,
            "Jobs x machines",
            "Method",
            "Runs",
            "Solved",
            "Proven",
            "Above best (%)",
            "Worst (%)",
            "Gap (%)",
            "Time (s)");
    records.stream()
        .filter(run -> !run.jobs().isEmpty())
        .sorted(
            Comparator.<RunRecord>comparingInt(run -> Integer.parseInt(run.jobs()))
                .thenComparingInt(run -> Integer.parseInt(run.machines())))
        .collect(
            Collectors.groupingBy(
                run -> run.jobs() + " x " + run.machines(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((size, runs) -> addRows(table, size, runs));
    addRows(table, "all", records);
    return table.toString();
  }

  private void addRows(TextTable table, String size, List<RunRecord> all) {
    all.stream()
        .collect(
            Collectors.groupingBy(
                run -> run.task().method().name(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (method, runs) -> {
              double[] deviations =
                  runs.stream().flatMapToDouble(run -> best.deviation(run).stream()).toArray();
              table.add(
                  List.of(
                      size,
                      method,
                      Integer.toString(runs.size()),
                      Long.toString(runs.stream().filter(run -> !run.value().isEmpty()).count()),
                      Long.toString(
                          runs.stream()
                              .filter(run -> run.status().equals(Status.OPTIMAL.toString()))
                              .count()),
                      Figures.percent(Arrays.stream(deviations).average()),
                      Figures.percent(Arrays.stream(deviations).max()),
                      mean(runs, RunRecord::gap),
                      mean(runs, RunRecord::seconds)));
            });
  }

  private static String mean(List<RunRecord> runs, Function<RunRecord, String> figure) {
    return Figures.percent(
        runs.stream()
            .map(figure)
            .filter(text -> !text.isEmpty())
            .mapToDouble(Double::parseDouble)
            .average());
  }
}
