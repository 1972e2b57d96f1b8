package org.rmsched.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.rmsched.api.input.BadInput;

/**
 * A folder with one JSON file per run. Each is written atomically, so any number of shards can
 * share it.
 */
final class RunStore {
  private static final int LONGEST_STEM = 80;

  /**
   * A run in which the process has died so often is not begun again. Once may be a cluster's time
   * limit.
   */
  private static final int MOST_DEATHS = 2;

  private final Path folder;

  RunStore(Path folder, boolean mustExist) throws BadInput {
    this.folder = folder;
    if (mustExist && !Files.isDirectory(folder)) {
      throw BadInput.of(folder, "There is no such folder.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw BadInput.of(folder, "The folder cannot be made.");
    }
  }

  /** The checksum tells apart names that differ only in what a file's name cannot hold. */
  private Path fileOf(Campaign.Task task) {
    String stem = task.name().replaceAll("[^A-Za-z0-9._-]", "_");
    return folder.resolve(
        stem.substring(Math.max(0, stem.length() - LONGEST_STEM))
            + "."
            + Checksums.of(task.name().getBytes(StandardCharsets.UTF_8))
            + "."
            + task.method().name()
            + "."
            + task.seed()
            + ".json");
  }

  /** What is stored for a run. A file that cannot be read counts as none. */
  Optional<JsonObject> find(Campaign.Task task) {
    try {
      return Optional.of(JsonParser.parseString(Files.readString(fileOf(task))).getAsJsonObject())
          .filter(json -> json.has("status") && json.has("limits"));
    } catch (IOException | JsonParseException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  void save(Campaign.Task task, JsonObject json) throws BadInput {
    new OutputFile(fileOf(task), List.of()).write(out -> out.write(json + "\n"));
  }

  /** It has a line for each time that a run was begun and did not end. */
  private Path triesOf(Campaign.Task task) {
    return Path.of(fileOf(task) + ".tries");
  }

  private List<String> tries(Campaign.Task task, String checksum) {
    try {
      return Files.readAllLines(triesOf(task)).stream().filter(checksum::equals).toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  /** The record of a run that keeps killing its process. */
  Optional<RunRecord> givenUp(Campaign.Task task, String checksum) {
    return tries(task, checksum).size() >= MOST_DEATHS
        ? Optional.of(
            RunRecord.without(
                task,
                RunRecord.FAILED,
                "The process has died in this run "
                    + MOST_DEATHS
                    + " times. To try again, remove "
                    + triesOf(task)))
        : Optional.empty();
  }

  void begin(Campaign.Task task, String checksum) throws BadInput {
    String lines = (checksum + "\n").repeat(tries(task, checksum).size() + 1);
    new OutputFile(triesOf(task), List.of()).write(out -> out.write(lines));
  }

  void end(Campaign.Task task) throws IOException {
    Files.deleteIfExists(triesOf(task));
  }

  /** Every task's record. Runs with different limits do not belong in one table. */
  List<RunRecord> collect(List<Campaign.Task> tasks) throws BadInput {
    List<RunRecord> records = new ArrayList<>();
    Set<String> limits = new TreeSet<>();
    Map<Path, String> checksums = new HashMap<>();
    for (Campaign.Task task : tasks) {
      String checksum = checksums.computeIfAbsent(task.file(), Checksums::of);
      Optional<JsonObject> found = find(task);
      Optional<JsonObject> stored =
          found.filter(json -> Checksums.match(task.file(), checksum, json));
      stored.ifPresent(json -> limits.add(json.get("limits").getAsString()));
      records.add(
          stored
              .map(json -> RunRecord.of(task, json))
              .or(() -> givenUp(task, checksum))
              .orElse(
                  RunRecord.without(
                      task,
                      RunRecord.MISSING,
                      found.isPresent()
                          ? "Its file or a spreadsheet has changed since the run."
                          : "")));
    }
    if (limits.size() > 1) {
      throw mixed(String.join("; ", limits));
    }
    return records;
  }

  BadInput mixed(String limits) {
    return BadInput.of(
        folder,
        "These runs would have different limits: "
            + limits
            + ". Give each study a folder of its own.");
  }
}
