package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and the manual: their models check, and their commands run. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```");

  /** A command with one of these needs a display, or files that the project does not have. */
  private static final Pattern NOT_RUN = Pattern.compile("workbench|FOLDER|I_\\d+_");

  private static final Pattern FILE = Pattern.compile("examples.*|runs|.*\\.[a-z]{3,4}");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!http)([^)#]*)(?:#([^)]+))?\\)");
  private static final Set<String> SOLVING = Set.of("solve", "compare", "bench");

  @TempDir private Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
          Stream.of(Path.of("README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsModelsCheckAndItsCommandsRun(Path page) throws IOException {
    try (Stream<Path> examples = Files.walk(Path.of("examples"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, folder.resolve(example));
      }
    }
    for (String model : blocks(page, "rms")) {
      Outcome checked = Outcome.of("check", Files.writeString(folder.resolve("shop.rms"), model));
      assertEquals(List.of(0, ""), List.of(checked.status(), checked.err()), model);
    }
    for (String line :
        blocks(page, "sh").stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("./rmsched ") && !NOT_RUN.matcher(line).find())
            .toList()) {
      run(line);
    }
  }

  /** With its files in the folder, and a little work in place of its time limit. */
  private void run(String line) throws IOException {
    String[] parts =
        line.replaceAll(" +#.*| --(time-limit|seeds|merge)( [\\d.]+)?", "").split(" > ");
    List<Object> arguments = new ArrayList<>();
    Arrays.stream(parts[0].split(" +"))
        .skip(1)
        .forEach(word -> arguments.add(FILE.matcher(word).matches() ? folder.resolve(word) : word));
    if (SOLVING.contains(arguments.get(0))) {
      arguments.addAll(
          List.of(
              "--time-limit", arguments.get(0).equals("solve") ? 20 : 0.2, "--iterations", 5_000));
    }
    Outcome outcome = Outcome.of(arguments.toArray());
    assertEquals(0, outcome.status(), line + "\n" + outcome.err());
    // The manual says which doubts an import has.
    assertFalse(
        outcome.err().replace("warning: Import is unsure", "").contains("warning"),
        line + "\n" + outcome.err());
    if (parts.length > 1) {
      Files.writeString(folder.resolve(parts[1]), outcome.out());
    }
  }

  @Test
  void theFrontPageShowsWhatItsModelGives() throws IOException {
    Path readme = Path.of("README.md");
    String out =
        Outcome.of(
                "solve",
                Files.writeString(folder.resolve("shop.rms"), blocks(readme, "rms").get(0)))
            .out();
    assertEquals(withoutSeconds(blocks(readme, "text").get(0)), withoutSeconds(out));
  }

  private static String withoutSeconds(String text) {
    return text.replaceAll("[0-9.]+ s\\)", "");
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    for (Path page : pages().toList()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2) == null || anchors(target).contains(link.group(2))),
            page + ": " + link.group());
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9 -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }
}
