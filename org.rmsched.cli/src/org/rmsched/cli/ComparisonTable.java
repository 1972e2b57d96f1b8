package org.rmsched.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rmsched.report.Comparison;
import org.rmsched.report.Comparison.Entry;
import org.rmsched.report.Csv;
import org.rmsched.report.Figures;
import org.rmsched.report.TextReport;
import org.rmsched.report.TextTable;
import org.rmsched.solver.problem.Problem;

/** Prints comparisons file by file, and then each method's mean PDR. */
final class ComparisonTable {
  private final Writer out;
  private final Format format;
  private final Map<String, DoubleSummaryStatistics> deviations = new LinkedHashMap<>();
  private int files;

  ComparisonTable(Writer out, Format format) {
    this.out = out;
    this.format = format;
  }

  void add(String file, Problem problem, Comparison comparison) throws IOException {
    if (format == Format.CSV) {
      out.write(
          files == 0
              ? Csv.line(
                  List.of(
                      "file", "method", "status", "value", "lower_bound", "seconds", "pdr_percent"))
              : "");
      for (Entry entry : comparison.entries()) {
        out.write(
            Csv.line(
                Stream.concat(Stream.of(Csv.text(file)), cells(comparison, entry).stream())
                    .toList()));
      }
    } else {
      TextTable table =
          new TextTable(2, "Method", "Status", "Value", "Bound", "Time (s)", "PDR (%)");
      comparison.entries().forEach(entry -> table.add(cells(comparison, entry)));
      out.write((files == 0 ? "" : "\n") + file + ": " + TextReport.size(problem) + "\n" + table);
      if (comparison.reference().isPresent()) {
        out.write(
            "PDR is against "
                + problem
                    .amounts()
                    .format(problem.criteria().get(0), comparison.reference().getAsLong())
                + (comparison.isReferenceOptimal()
                    ? ", the proven optimum.\n"
                    : ", the best value found, which is not proven optimal.\n"));
      }
    }
    for (Entry entry : comparison.entries()) {
      comparison
          .deviation(entry)
          .ifPresent(
              deviations.computeIfAbsent(entry.method(), method -> new DoubleSummaryStatistics()));
    }
    files++;
    out.flush();
  }

  private static List<String> cells(Comparison comparison, Entry entry) {
    return List.of(
        entry.method(),
        entry.status(),
        entry.figure(Figures::value),
        entry.figure(Figures::bound),
        entry.figure(result -> Figures.seconds(result.seconds())),
        Figures.percent(comparison.deviation(entry)));
  }

  void finish() throws IOException {
    if (format == Format.TEXT && files > 1) {
      TextTable table = new TextTable(1, "Method", "Files solved", "Mean PDR (%)");
      deviations.forEach(
          (method, all) ->
              table.add(
                  List.of(
                      method,
                      Long.toString(all.getCount()),
                      Figures.percent(
                          all.getCount() == 0
                              ? OptionalDouble.empty()
                              : OptionalDouble.of(all.getAverage())))));
      out.write("\nOver " + files + " files\n" + table);
    }
  }
}
