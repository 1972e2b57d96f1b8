package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.model.Goal;
import org.rmsched.model.ShopProperty;

class FormatCommandTest {
  private static final String TIDY = "machines Año\r\njobs J\r\nprocessing {\r\n  Año: 1\r\n}\r\n";
  private static final String UNTIDY = "machines Año\r\njobs J processing {Año:1}";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,\ufeff", "UTF-16LE,\ufeff", "windows-1252,''"})
  void formatsInPlaceInTheSameEncoding(String charset, String bom) throws IOException {
    Path file = Files.write(folder.resolve("m.rms"), (bom + UNTIDY).getBytes(charset));
    assertEquals(
        new Outcome(1, file + ": not formatted\n", ""), Outcome.of("format", "--check", file));
    assertEquals(0, Outcome.of("format", file).status());
    assertArrayEquals((bom + TIDY).getBytes(charset), Files.readAllBytes(file));
    assertEquals(new Outcome(0, "", ""), Outcome.of("format", "--check", file));
  }

  @Test
  void leavesABrokenModelAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("m.rms"), "machines A   B");
    assertEquals(1, Outcome.of("format", file).status());
    assertEquals("machines A   B", Files.readString(file));
  }

  @Test
  void theVsCodeGrammarKnowsEveryKeyword() throws IOException {
    Set<String> known =
        Set.copyOf(
            List.of(
                Files.readString(Path.of("editors/vscode/rms.tmLanguage.json"))
                    .replace("\\\\b", " ")
                    .split("\\W+")));
    Stream.of(
            org.rmsched.dsl.syntax.Scanner.STATEMENTS.stream(),
            Goal.words().stream(),
            ShopProperty.all().stream().map(ShopProperty::word))
        .flatMap(words -> words)
        .forEach(word -> assertTrue(known.contains(word), word));
  }
}
