package org.rmsched.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.api.input.BadInput;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Words;
import org.rmsched.solver.run.Method;

/** The runs of a study: files by methods by seeds, in an order that every shard agrees on. */
final class Campaign {
  private static final int MOST_RUNS = 1_000_000;
  private static final Pattern INSTANCE =
      Pattern.compile("(?i)(?!\\.|readme|licen[sc]e).*\\.(rms|xmi|txt|dat)");
  private static final Pattern SEEDS = Pattern.compile("(\\d{1,18})(?:(?:\\.\\.|-)(\\d{1,18}))?");
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  private Campaign() {}

  /**
   * One run.
   *
   * @param name the file's path within the folder
   */
  record Task(Path file, String name, Method method, long seed) {
    @Override
    public String toString() {
      return name + ", " + method.name() + ", seed " + seed;
    }
  }

  static List<Long> seeds(String list) {
    Set<Long> seeds = new LinkedHashSet<>();
    for (String part : list.split(",", -1)) {
      Matcher range = SEEDS.matcher(part.strip());
      if (!range.matches()) {
        throw new BadUsage(Words.quote(list) + " is not a list of seeds, such as 1,2,3 or 1..10.");
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      if (last < first || last - first + seeds.size() >= MOST_RUNS) {
        throw new BadUsage(
            "A range of seeds must rise, and the limit is " + Words.count(MOST_RUNS, "run") + ".");
      }
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return List.copyOf(seeds);
  }

  /** A shard has every Nth run, so that large files are shared out evenly. */
  static List<Task> tasks(Path folder, List<Method> methods, List<Long> seeds, String shard)
      throws BadInput {
    Matcher share = SHARD.matcher(shard);
    int index = share.matches() ? Integer.parseInt(share.group(1)) : 0;
    if (index < 1 || index > Integer.parseInt(share.group(2))) {
      throw new BadUsage(Words.quote(shard) + " is not a shard, such as 1/8 to 8/8.");
    }
    List<String> names = names(folder);
    long count = (long) names.size() * methods.size() * seeds.size();
    if (count > MOST_RUNS) {
      throw new BadUsage(SizeLimits.past(count, "run", MOST_RUNS));
    }
    List<Task> all =
        names.stream()
            .flatMap(
                name ->
                    methods.stream()
                        .flatMap(
                            method ->
                                seeds.stream()
                                    .map(
                                        seed ->
                                            new Task(folder.resolve(name), name, method, seed))))
            .toList();
    int step = Integer.parseInt(share.group(2));
    return IntStream.iterate(index - 1, at -> at < all.size(), at -> at + step)
        .mapToObj(all::get)
        .toList();
  }

  private static List<String> names(Path folder) throws BadInput {
    if (!Files.isDirectory(folder)) {
      throw BadInput.of(folder, "There is no such folder.");
    }
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<String> names =
          files
              .filter(
                  file ->
                      !Files.isDirectory(file)
                          && INSTANCE.matcher(String.valueOf(file.getFileName())).matches())
              .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
              .sorted()
              .toList();
      if (names.isEmpty()) {
        throw BadInput.of(folder, "The folder has no .rms, .xmi, .txt or .dat files.");
      }
      return names;
    } catch (IOException | UncheckedIOException e) {
      throw BadInput.of(folder, "The folder cannot be read: " + e.getMessage());
    }
  }
}
