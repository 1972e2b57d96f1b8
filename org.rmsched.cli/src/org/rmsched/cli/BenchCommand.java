package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.api.input.BadInput;
import org.rmsched.solver.Methods;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = {
      "Run methods and seeds on every file of a folder.",
      "Prints a CSV row per run, and a summary by size on standard error."
    })
final class BenchCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FOLDER",
      description = "Its .rms, .txt and .dat files are solved, in subfolders too.")
  private Path folder = Path.of("");

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description = "Some of ${COMPLETION-CANDIDATES}. Default: auto.")
  private List<String> methodNames = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "LIST",
      description = "Such as 1,2,3 or 1..10. Default: 1.")
  private String seeds = Long.toString(Limits.DEFAULT_SEED);

  @Mixin private LimitOptions options = new LimitOptions();

  @Option(
      names = "--best-known",
      paramLabel = "TABLE",
      description = "A CSV or xlsx table with the columns file and best.")
  private @Nullable Path bestKnown;

  @Option(
      names = "--output",
      paramLabel = "OUT.csv",
      description = "Write the rows here, and print the summary on standard output.")
  private @Nullable Path output;

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "Keep each run's result in this folder, and skip the runs that it has.")
  private @Nullable Path results;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only the Ith of N shares of the runs, counted from 1.")
  private String shard = "1/1";

  @Option(
      names = "--merge",
      description =
          "Run nothing: report what --results has, and name the runs that are missing or failed.")
  private boolean merge;

  BenchCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    if (merge && results == null) {
      throw new BadUsage("--merge needs --results DIR.");
    }
    List<Method> methods =
        methodNames.isEmpty()
            ? List.of(Methods.DEFAULT)
            : methodNames.stream().map(MethodNames::method).distinct().toList();
    List<Long> seedList = Campaign.seeds(seeds);
    Limits limits = options.limits(0);
    List<Campaign.Task> tasks = Campaign.tasks(folder, methods, seedList, shard);
    Optional<Path> table = Optional.ofNullable(bestKnown);
    BestKnown best = table.isPresent() ? BestKnown.read(table.get()) : BestKnown.NONE;
    Path outputPath = output;
    OutputFile rows =
        outputPath == null ? null : new OutputFile(outputPath, table.stream().toList());
    Path storePath = results;
    Optional<RunStore> store =
        storePath == null ? Optional.empty() : Optional.of(new RunStore(storePath, merge));
    List<RunRecord> records =
        merge
            ? store.orElseThrow().collect(tasks)
            : new BenchRunner(streams, limits, store).run(tasks);
    BenchReport report = new BenchReport(records, best);
    if (rows == null) {
      streams.out().write(report.csv());
      streams.out().flush();
      streams.say(report.summary());
    } else {
      rows.write(out -> out.write(report.csv()));
      streams.out().write(report.summary());
    }
    List<RunRecord> unfinished = records.stream().filter(record -> !record.isFinished()).toList();
    unfinished.forEach(
        record ->
            streams.say(
                record.status()
                    + ": "
                    + record.task()
                    + (record.error().isEmpty() ? "" : ": " + record.error())
                    + "\n"));
    return unfinished.isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
  }
}
