package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rmsched.model.SizeLimits;

class XmiTest {
  private static final String HEAD =
      "<?xml version=\"1.0\"?>\n<shop:Shop xmlns:xmi=\"http://www.omg.org/XMI\" xmlns:shop=\"urn:rmsched:shop\"";
  private static final String PARTS = "<machines name=\"M\"/>\n<jobs name=\"J\" time=\"1\"/>\n";

  @TempDir private Path folder;

  static Stream<Path> shops() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Path.of("examples")),
            Stream.of(ReleasedTest.FOLDER.resolve("models/every-word.rms")))) {
      return files.filter(file -> file.toString().endsWith(".rms")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("shops")
  void aModelSurvivesTheTrip(Path model) throws IOException {
    Outcome written = Outcome.of("convert", model, "--format", "xmi");
    Path xmi = Files.writeString(folder.resolve("shop.xmi"), written.out());
    assertEquals(new Outcome(0, written.out(), ""), Outcome.of("convert", xmi, "--format", "xmi"));
    Outcome text = Outcome.of("convert", xmi);
    assertEquals(Outcome.of("convert", model).out(), text.out());
    Path again = Files.writeString(folder.resolve("again.rms"), text.out());
    assertEquals(solved(model), solved(xmi));
    assertEquals(solved(model), solved(again));
    assertEquals(new Outcome(0, "", ""), Outcome.of("format", xmi));
  }

  private static String solved(Path file) {
    Outcome outcome =
        Outcome.of(
            "solve",
            file,
            "--method",
            "search",
            "--iterations",
            2_000,
            "--threads",
            1,
            "--format",
            "csv");
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out();
  }

  @Test
  void soDoesABenchmarkFile() throws IOException {
    aModelSurvivesTheTrip(
        Files.writeString(folder.resolve("rabadi.txt"), "2\n2\n3 4\n5 6\n1 2\n3 4\n5 6\n7 8\n"));
  }

  @Test
  void aShopWithMoreAttributeValuesThanTheLimitOfJobsIsReadBack() throws IOException {
    String values =
        IntStream.rangeClosed(1, SizeLimits.ATTRIBUTES)
            .mapToObj(number -> " A" + number + " x")
            .collect(Collectors.joining());
    Path model =
        Files.writeString(
            folder.resolve("m.rms"),
            "attributes A1..A"
                + SizeLimits.ATTRIBUTES
                + " machines M job J1..J2200 { time 1"
                + values
                + " }");
    Path xmi =
        Files.writeString(
            folder.resolve("m.xmi"), Outcome.of("convert", model, "--format", "xmi").out());
    assertEquals(
        new Outcome(0, xmi + ": ok (1 machine, 2,200 jobs)\n", ""), Outcome.of("check", xmi));
  }

  @Test
  void namesStayText() throws IOException {
    aModelSurvivesTheTrip(
        Files.writeString(
            folder.resolve("m.rms"),
            "problem \"<a & b>\" machine \" M \\\"1\\\" ]]>\" {} job \"&amp; 窯\" { time 1 }"));
  }

  private static String shop(String parts) {
    return HEAD + ">\n" + parts + "</shop:Shop>\n";
  }

  static Stream<Arguments> faults() {
    String machine = "<jobs name=\"J\" time=\"1\"/>\n<machines name=\"M\" ";
    String job = "<machines name=\"M\"/>\n<jobs name=\"J\" ";
    return Stream.of(
        Arguments.of(
            "<!DOCTYPE a [<!ENTITY e \"x\">]>\n<a>&e;</a>", 1, "must not have a document type"),
        Arguments.of(HEAD + ">\n<machines name=\"M\">", 3, "not valid XML"),
        Arguments.of("<a/>", 1, "not a shop"),
        Arguments.of("<x:Shop xmlns:x=\"urn:other\"/>", 1, "not a shop"),
        Arguments.of(
            "<shop:Job xmlns:shop=\"urn:rmsched:shop\" name=\"J\"/>", 1, "must hold one shop"),
        Arguments.of(shop(PARTS + "<robots/>\n"), 5, "no 'robots' here"),
        Arguments.of(shop(job + "time=\"1\" family=\"//@families.3\"/>\n"), 4, "leads to nothing"),
        Arguments.of(shop(job + "time=\"1\" on=\"nobody\"/>\n"), 4, "leads to nothing"),
        Arguments.of(shop(job + "time=\"1\" family=\"//@machines.0\"/>\n"), 4, "no valid family"),
        Arguments.of(
            shop(job + "time=\"1\"><family href=\"other.xmi#//@families.0\"/></jobs>\n"),
            4,
            "another file"),
        Arguments.of(shop(job + "time=\"-1\"/>\n"), 4, "Expected a number from 0"),
        Arguments.of(shop(job + "time=\"1e999999999\"/>\n"), 4, "Expected a number from 0"),
        Arguments.of(shop(job + "time=\"0.0000001\"/>\n"), 4, "at most six decimals"),
        Arguments.of(shop(job + "/>\n"), 4, "J has no time"),
        Arguments.of(
            shop(machine + "processing=\"1 2\"/>\n"),
            4,
            "has 2 times, but it needs one for each of 1 job"),
        Arguments.of(shop(machine + "processing=\"-\"/>\n"), 3, "No machine can run J"),
        Arguments.of(shop(machine + "speed=\"0\"/>\n"), 4, "must be above 0"),
        Arguments.of(shop(machine + "down=\"5 4\"/>\n"), 4, "a beginning and a later end"),
        Arguments.of(
            shop(PARTS + "<setups between=\"0 1\"/>\n"), 5, "needs a row and a column for each"),
        Arguments.of(shop(PARTS + "<jobs name=\"J\" time=\"1\"/>\n"), 5, "already"),
        Arguments.of(shop(PARTS + "<jobs time=\"1\"/>\n"), 5, "needs a name"),
        Arguments.of(shop(PARTS + "<objectives measure=\"joy\"/>\n"), 5, "There is no goal"),
        Arguments.of(shop(""), 2, "at least one machine"),
        Arguments.of(
            shop("<machines/>".repeat(SizeLimits.MACHINES + 1) + "<jobs/>"),
            2,
            "the limit is 10,000"),
        Arguments.of(
            shop("<machines/>".repeat(2_000) + "<jobs/>".repeat(60_000)), 2, "table cells"),
        Arguments.of(shop("<jobs/>".repeat(SizeLimits.JOBS + 1)), 3, "more than the limits"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("faults")
  void aBadFileGetsAPlacedError(String text, int line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.xmi"), text);
    Outcome outcome = Outcome.of("solve", file);
    String first = outcome.err().lines().findFirst().orElse("");
    assertEquals(1, outcome.status(), first);
    assertTrue(
        first.startsWith(file + ":" + line + ":")
            && first.contains(": error: ")
            && first.contains(message),
        first);
  }

  @Test
  void noOtherFileIsEverRead() throws IOException {
    String secret =
        Files.writeString(folder.resolve("secret.txt"), "classified").toUri().toString();
    String entity =
        "<!DOCTYPE shop:Shop [<!ENTITY e SYSTEM \""
            + secret
            + "\">]>\n"
            + shop(PARTS + "<title>&e;</title>").substring(HEAD.indexOf('\n'));
    Outcome refused =
        Outcome.of("convert", Files.writeString(folder.resolve("entity.xmi"), entity));
    assertEquals(List.of(1, ""), List.of(refused.status(), refused.out()));
    assertFalse(refused.err().contains("classified"));
    String located =
        HEAD
            + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:schemaLocation=\"urn:rmsched:shop "
            + secret
            + "\">"
            + PARTS
            + "</shop:Shop>";
    assertEquals(
        0, Outcome.of("check", Files.writeString(folder.resolve("located.xmi"), located)).status());
  }

  @Test
  void aDamagedFileGivesAResultOrAnErrorAndNeverAFault() throws IOException {
    String good =
        Outcome.of(
                "convert", ReleasedTest.FOLDER.resolve("models/every-word.rms"), "--format", "xmi")
            .out();
    List<String> pieces =
        List.of(
            "", "-", "0", "9", "\"", " ", "//@jobs.0", "#", "<jobs/>", "xsi:nil=\"true\" ", "/>");
    Random random = new Random(1);
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < 600; round++) {
      int at = random.nextInt(good.length() - 4);
      String text =
          good.substring(0, at)
              + pieces.get(random.nextInt(pieces.size()))
              + good.substring(at + random.nextInt(4));
      Outcome outcome =
          Outcome.of("solve", Files.writeString(folder.resolve("m.xmi"), text), "--method", "edd");
      assertNotEquals(Exit.FAULT, outcome.status(), outcome.err() + text);
      statuses.add(outcome.status());
    }
    assertTrue(statuses.containsAll(Set.of(Exit.DONE, Exit.BAD_INPUT)), statuses.toString());
  }
}
