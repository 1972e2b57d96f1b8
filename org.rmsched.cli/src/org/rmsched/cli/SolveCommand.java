package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Firmness;
import org.rmsched.api.input.Input;
import org.rmsched.api.input.PlanFile;
import org.rmsched.api.input.TypedTime;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.CsvReport;
import org.rmsched.report.JsonReport;
import org.rmsched.report.PlanChanges;
import org.rmsched.report.TextReport;
import org.rmsched.report.XlsxReport;
import org.rmsched.report.gantt.GanttSvg;
import org.rmsched.report.html.HtmlReport;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = {"Solve a model.", "Ctrl-C stops early, and prints the best schedule so far."})
final class SolveCommand implements Callable<Integer> {
  private enum Rows {
    JOB,
    ORDER
  }

  private final Streams streams;

  @Parameters(
      paramLabel = "FILE",
      description = "A .rms model, an XMI file, or a Vallada-Ruiz or Rabadi benchmark file.")
  private Path file = Path.of("");

  @Mixin private MethodOption chosen = new MethodOption();

  @Mixin private LimitOptions options = new LimitOptions();
  @Mixin private LimitOptions.Seed seed = new LimitOptions.Seed();

  @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
  private Format format = Format.TEXT;

  @Option(
      names = "--by",
      paramLabel = "job|order",
      description = "With --format csv: what each row is. Default: job.")
  private @Nullable Rows by;

  @Option(
      names = "--gantt",
      paramLabel = "OUT.svg",
      description = "Also write the Gantt chart to this file.")
  private List<Path> charts = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "PLAN.html|PLAN.xlsx",
      description = "Also write a printable page, or a workbook. It may be given twice.")
  private List<Path> reports = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "PLAN",
      description = "Start from this plan, as verify takes it. Its pinned jobs stay.")
  private @Nullable Path earlier;

  @Option(
      names = "--freeze",
      paramLabel = "TIME",
      description =
          "With --from: jobs that start earlier stay, and no other job does. A number or a date.")
  private @Nullable String freeze;

  @Mixin private KeepOption keep = new KeepOption();

  @Option(
      names = "--stop-with-input",
      description =
          "Stop, as Ctrl-C does, when standard input ends. For programs that cannot send a signal.")
  private boolean stopsWithInput;

  SolveCommand(Streams streams) {
    this.streams = streams;
  }

  /**
   * Reads the model, and checks each output's path before any time is spent. The model's text is
   * then let go.
   */
  private Problem prepare(Map<Path, OutputFile> outputs, List<String> doubts) throws BadInput {
    Input input = streams.input(file);
    doubts.addAll(input.doubts());
    List<Path> inputs =
        Stream.concat(Stream.of(file), input.sheets().stream().map(FileStamp::file)).toList();
    for (Path output : Stream.concat(charts.stream(), reports.stream()).toList()) {
      outputs.put(output, new OutputFile(output, inputs));
    }
    Path plan = earlier;
    return plan == null
        ? input.problem()
        : Engine.replanning(
            input.validShop(),
            PlanFile.read(plan),
            new Firmness(freezeIn(input.validShop()), keep.in(input.validShop())),
            streams::say);
  }

  private long freezeIn(Shop shop) {
    String typed = freeze;
    try {
      return typed == null ? 0 : TypedTime.read(typed, shop);
    } catch (IllegalArgumentException e) {
      throw new BadUsage("--freeze: " + e.getMessage());
    }
  }

  @Override
  public Integer call() throws BadInput, IOException {
    Method method = chosen.method();
    Limits limits = options.limits(seed.value);
    if (reports.stream().anyMatch(report -> !report.toString().matches("(?is).*\\.(html?|xlsx)"))) {
      throw new BadUsage("A report's name ends in .html or .xlsx.");
    }
    if (freeze != null && earlier == null) {
      throw new BadUsage("--freeze needs a plan to freeze: add --from PLAN.");
    }
    keep.requirePlan(earlier != null);
    if (by != null && format != Format.CSV) {
      throw new BadUsage(
          "--by goes with --format csv. The other formats list both jobs and orders.");
    }
    if (stopsWithInput) {
      streams.interrupts().requestAtEndOf(System.in);
    }
    Map<Path, OutputFile> outputs = new LinkedHashMap<>();
    List<String> doubts = new ArrayList<>();
    Result solved =
        Engine.withAdvice(ProgressLine.solve(streams, prepare(outputs, doubts), method, limits));
    solved.notes().forEach(note -> streams.say("rmsched: note: " + note + "\n"));
    // The doubts were printed as warnings, and the reports repeat them.
    Result result = solved.withNotes(doubts);
    switch (format) {
      case JSON -> JsonReport.write(result, streams.out());
      case CSV -> {
        if (by == Rows.ORDER) {
          CsvReport.writeByOrder(result, streams.out());
        } else {
          CsvReport.write(result, streams.out());
        }
      }
      default -> streams.out().write(TextReport.of(result));
    }
    if (format == Format.CSV) {
      PlanChanges.of(result).ifPresent(changes -> streams.say(TextReport.changes(result, changes)));
    }
    streams.out().flush();
    if (result.schedule().isEmpty()) {
      streams.say(
          format == Format.CSV || !outputs.isEmpty()
              ? "rmsched: There is no schedule to write: the status is " + result.status() + ".\n"
              : "");
      return Exit.NO_SCHEDULE;
    }
    int status = Exit.DONE;
    for (Map.Entry<Path, OutputFile> output : outputs.entrySet()) {
      try {
        write(result, output.getKey(), output.getValue());
      } catch (BadInput e) {
        // The other files are still written.
        streams.say(String.valueOf(e.getMessage()));
        status = Exit.BAD_INPUT;
      }
    }
    return status;
  }

  private void write(Result result, Path path, OutputFile output) throws BadInput {
    if (charts.contains(path)) {
      output.write(out -> GanttSvg.write(result, out));
    } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      output.writeBytes(out -> XlsxReport.write(result, out));
    } else {
      output.write(out -> HtmlReport.write(result, out));
    }
  }
}
