package org.rmsched.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.model.text.Words;
import org.rmsched.report.JsonReport;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;

/**
 * Does a campaign's runs one after another, with a progress bar. A bad file fails only its own
 * runs.
 */
final class BenchRunner {
  private static final int BAR = 20;

  private final Streams streams;
  private final Limits limits;
  private final Optional<RunStore> store;
  private final BooleanSupplier interrupted;
  private Optional<Path> loadedFile = Optional.empty();
  private Optional<Problem> loaded = Optional.empty();
  private JsonObject loadedSheets = new JsonObject();

  BenchRunner(Streams streams, Limits limits, Optional<RunStore> store) {
    this.streams = streams;
    this.limits = limits;
    this.store = store;
    interrupted = streams.interrupts().listen();
  }

  List<RunRecord> run(List<Campaign.Task> tasks) throws BadInput, IOException {
    List<RunRecord> records = new ArrayList<>();
    try (ProgressLine line = new ProgressLine(streams)) {
      for (Campaign.Task task : tasks) {
        int filled = BAR * records.size() / tasks.size();
        String bar =
            "["
                + "#".repeat(filled)
                + ".".repeat(BAR - filled)
                + "] "
                + (records.size() + 1)
                + "/"
                + tasks.size()
                + " ";
        line.show(bar + task);
        records.add(
            interrupted.getAsBoolean()
                ? missing(task)
                : run(task, now -> line.show(bar + Math.round(now.seconds()) + " s " + task)));
      }
    }
    return records;
  }

  private static RunRecord missing(Campaign.Task task) {
    return RunRecord.without(task, RunRecord.MISSING, "");
  }

  private String describeLimits() {
    return (Double.isInfinite(limits.seconds()) ? "" : limits.seconds() + " s, ")
        + Words.count(limits.threads(), "thread")
        + (limits.iterations().isPresent()
            ? ", " + Words.count(limits.iterations().getAsLong(), "iteration")
            : "");
  }

  private RunRecord run(Campaign.Task task, Consumer<Result> progress)
      throws BadInput, IOException {
    String checksum = store.isPresent() ? Checksums.of(task.file()) : "";
    Optional<JsonObject> stored =
        store
            .flatMap(folder -> folder.find(task))
            .filter(json -> RunRecord.of(task, json).isFinished());
    if (stored.isPresent() && !stored.get().get("limits").getAsString().equals(describeLimits())) {
      throw store.get().mixed(stored.get().get("limits").getAsString() + "; " + describeLimits());
    }
    if (stored.isPresent() && Checksums.match(task.file(), checksum, stored.get())) {
      return RunRecord.of(task, stored.get());
    }
    Optional<RunRecord> givenUp = store.flatMap(folder -> folder.givenUp(task, checksum));
    if (givenUp.isPresent()) {
      return givenUp.get();
    }
    if (store.isPresent()) {
      store.get().begin(task, checksum);
    }
    JsonObject json = solve(task, progress);
    if (store.isPresent()) {
      store.get().end(task);
    }
    if (interrupted.getAsBoolean()) {
      return missing(task); // A run that was cut short would pass for a whole one.
    }
    json.addProperty("file", task.name());
    json.addProperty("checksum", checksum);
    json.addProperty("seed", task.seed());
    json.addProperty("limits", describeLimits());
    if (store.isPresent()) {
      store.get().save(task, json);
    }
    return RunRecord.of(task, json);
  }

  private JsonObject solve(Campaign.Task task, Consumer<Result> progress) {
    JsonObject json = new JsonObject();
    try {
      Problem problem = problem(task.file());
      json.add("sheets", loadedSheets);
      json.addProperty("machineCount", problem.machines());
      json.addProperty("jobCount", problem.jobs());
      Result result =
          Engine.solve(
              problem,
              task.method(),
              new Limits(limits.seconds(), limits.threads(), task.seed(), limits.iterations()),
              progress,
              interrupted);
      JsonParser.parseString(JsonReport.text(result)).getAsJsonObject().asMap().forEach(json::add);
    } catch (BadInput | RuntimeException | OutOfMemoryError e) {
      json.addProperty("status", e instanceof Refusal ? "refused" : RunRecord.FAILED);
      json.addProperty(
          "error",
          (e instanceof BadInput || e instanceof Refusal
                  ? String.valueOf(e.getMessage())
                  : e.toString())
              .lines()
              .findFirst()
              .orElse(""));
    }
    return json;
  }

  private Problem problem(Path file) throws BadInput {
    if (!loadedFile.equals(Optional.of(file))) {
      loadedFile = Optional.empty();
      loaded = Optional.empty();
      load(file);
      Memory.tidy();
    }
    return loaded.orElseThrow();
  }

  private void load(Path file) throws BadInput {
    Input input = Engine.load(file);
    if (store.isPresent()) {
      loadedSheets = Checksums.ofSheets(file, input);
    }
    loaded = Optional.of(input.problem());
    loadedFile = Optional.of(file);
  }
}
